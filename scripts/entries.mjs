/** Each entry of the package by its subpath, with its module under src/. `index` is the main one. */
export const ENTRIES = {
  index: 'index',
  syntax: 'syntax/index',
  grammars: 'grammars/index',
  mail: 'mail/index',
  compat: 'compat/index',
};

/** The entries that are built on the others. Each is a bundle of its own, which only the programs that use it load. */
export const OUTER_ENTRIES = ['grammars', 'mail'];
