export default {
  roots: ['<rootDir>/tests', '<rootDir>/src'],
  transform: { '\\.ts$': '<rootDir>/tests/support/transform.cjs' },
  // The source imports its modules by the names that they have once built.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Looking up a global is slow in the sandbox. These save the property tests a fifth of their time.
  // prettier-ignore
  sandboxInjectedGlobals: ['Array', 'Date', 'Function', 'JSON', 'Map', 'Math', 'Number', 'Object', 'Reflect', 'RegExp', 'Set', 'String', 'Symbol', 'Uint8Array'],
  // The default leaves one core idle, which is half of a small machine.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
