// Everything that the command prints passes through here, so that no message can steer the terminal.
import { UNSAFE_CHARACTER } from '../display/unsafe-characters.js';

/** Where the command reads and writes. */
export interface Terminal {
  /** Standard input, or null if nothing is piped in. */
  stdin(): AsyncIterable<Uint8Array> | null;
  out(line: string): unknown;
  error(line: string): unknown;
  /** Shows a line of progress if standard error is a terminal. The next line replaces it, and null clears it. */
  status?(line: string | null): unknown;
  /** Resolves once the readers of the output have caught up. */
  drain?(): Promise<void>;
  /** Whether the reader of standard output has gone, as `head` does after its last line. */
  isClosed?(): boolean;
}

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{DI}]/u;
const DOUBLE_WIDTH =
  /[\p{EPres}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3ffff}]/u;

function escapeUnits(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** The line with each unsafe character as `\uXXXX`, which JSON reads back; a tab becomes a space. */
function makeSafe(line: string): string {
  return line.replaceAll('\t', ' ').replace(UNSAFE_CHARACTER, escapeUnits);
}

/** The line with each unsafe character as `\uXXXX`. Tabs stay. */
export function makeSafeWithTabs(line: string): string {
  return line.split('\t').map(makeSafe).join('\t');
}

/** How many columns the text takes once it is safe. */
export function measureWidth(text: string): number {
  let width = 0;
  for (const character of makeSafe(text))
    width += character < '\u0300' ? 1 : ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  return width;
}

/** The terminal, with every line made safe. With `keepsTabs`, standard output keeps its tabs. */
export function guard(terminal: Terminal, keepsTabs = false): Terminal {
  return {
    ...terminal,
    out: (line) => terminal.out(keepsTabs ? makeSafeWithTabs(line) : makeSafe(line)),
    error: (line) => terminal.error(makeSafe(line)),
  };
}
