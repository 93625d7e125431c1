/**
 * The same text in memory of its own. An engine keeps a slice as a pointer into the whole string, so a subject that was
 * cut from a message would keep the body in memory. Slicing a joined string makes the engine copy its characters first.
 */
export function ownCopy(text: string): string {
  return ` ${text}`.slice(1);
}
