export default {
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        tsconfig: {
          rootDir: '.',
          module: 'commonjs',
          target: 'ES2022',
          isolatedModules: true,
          resolveJsonModule: true,
          useDefineForClassFields: false,
        },
      },
    ],
  },
  // The source imports its modules by the names that they have once built.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  testTimeout: 120_000,
};
