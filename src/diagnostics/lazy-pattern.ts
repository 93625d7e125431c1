/** A regex that is built on first use. A literal with Unicode properties would look them up while the package loads. */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
