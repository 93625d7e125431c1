// Compares the public API of the build with the reports in api/; with --update, rewrites them.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ENTRIES } from './entries.mjs';

mkdirSync('api', { recursive: true });
for (const [name, path] of Object.entries(ENTRIES)) {
  const entryPoint = `dist/types/${path}.d.ts`;
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: entryPoint,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { lib: ['ES2022'], module: 'Node16', strict: true, types: [] },
          files: [entryPoint],
        },
      },
      // The report also spells out the types that exports refer to, so that those cannot change unnoticed either.
      apiReport: {
        enabled: true,
        reportFileName: name === 'index' ? 'mime-header-parser' : name,
        reportFolder: 'api',
        reportTempFolder: 'temp',
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'warning' },
          'ae-forgotten-export': { logLevel: 'none' },
          'ae-missing-release-tag': { logLevel: 'none' },
          'ae-undocumented': { logLevel: 'none' },
        },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: process.argv.includes('--update'),
    printApiReportDiff: true,
  });
  if (!succeeded) process.exitCode = 1;
}
if (process.exitCode) console.error('If the change to the API is meant, run "npm run api:update" and commit api/.');
