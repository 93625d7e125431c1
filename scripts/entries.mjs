/** Each entry of the package by its subpath, with its module under src/. `index` is the main one. */
export const ENTRIES = { index: 'index', compat: 'compat/index' };
