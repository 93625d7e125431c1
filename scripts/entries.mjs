/** Each entry of the package by its subpath, with its module under src/. `index` is the main one. */
export const ENTRIES = {
  index: 'index',
  syntax: 'syntax/index',
  grammars: 'grammars/index',
  mail: 'mail/index',
  compat: 'compat/index',
};

/** The entries whose types come only from the public types of the others. */
export const OUTER_ENTRIES = ['grammars', 'mail'];
