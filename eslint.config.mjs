import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder imports only from those before it.
// prettier-ignore
const FOLDERS = ['diagnostics', 'encoding', 'tokens', 'parts', 'consumers', 'format', 'services', 'built-in-grammars', 'parser', 'validation', 'syntax', 'grammars', 'mail', 'compat', 'tools/answers', 'tools/display', 'tools/files', 'tools/cli', 'tools/page'];
// This folder shows what users can build, so it imports only what users can.
const PUBLIC_ONLY = 'grammars';
const zones = FOLDERS.map((folder, index) => ({
  target: `src/${folder}`,
  from: 'src',
  ...(folder === PUBLIC_ONLY
    ? { except: [folder, 'index.ts', 'syntax/index.ts'], message: 'Import only from the public entries.' }
    : {
        except: [...FOLDERS.slice(0, index + 1), ...(index >= FOLDERS.indexOf('mail') ? ['index.ts'] : [])],
        message: `The folder order is ${FOLDERS.join(', ')}.`,
      }),
}));
zones.push(
  { target: 'src/consumers/address/rules', from: 'src/consumers/address/repairs', message: 'Repairs import rules.' },
  {
    target: 'src/consumers/address/{rules/*,repairs/*,*-consumer.ts}',
    from: 'src/consumers/address/pasted',
    message: 'Ask the dialect instead.',
  },
);

export default defineConfig(
  { ignores: ['dist', 'temp', 'coverage', 'reference'] },
  js.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  { files: ['tests/**/*.ts'], extends: [typescript.configs.recommended], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'no-labels': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/tools/cli/**', 'src/encoding/charsets/libmime.ts', 'src/encoding/punycode.ts'],
    rules: {
      'import-x/no-nodejs-modules': 'error',
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require'],
    },
  },
);
