// Only the cutting into words is done here. The date and the clauses are read by the same functions as in the consumer.
import { readClauses } from '../../consumers/received/clauses.js';
import { takeDate } from '../../consumers/received/date.js';
import { createWord, type Word } from '../../consumers/received/words.js';
import { Lookahead } from '../../consumers/helpers/lookahead.js';
import { DEFAULT_MAX_DEPTH } from '../../diagnostics/limits.js';
import { hasOnlyFolds, skipSpace } from '../../encoding/white-space.js';
import type { Header } from '../../services/grammar.js';
import { matchesAt } from '../../tokens/patterns.js';
import { type ChooseShortcut, ShortcutLog, unlessReplaced } from './shortcut.js';

// Printable ASCII and white space, without a quote or a backslash.
const PLAIN_TEXT = /^[ !#-[\]-~\t\r\n]*$/;
const BARE_WORD = /[^ \t\r\n;<()]+|<[^<>()]*>/y;

/** The word that begins at `start`. Null at a parenthesis or an angle bracket that has no partner. */
function readWord(lookahead: Lookahead, start: number): Word | null {
  const { source } = lookahead;
  if (source[start] === ';') return createWord('semicolon', ';', start, start + 1);
  if (source[start] === '(') {
    const end = lookahead.skipComment(start);
    return end > start ? createWord('comment', source.slice(start + 1, end - 1), start, end) : null;
  }
  if (!matchesAt(BARE_WORD, source, start)) return null;
  return createWord('bare', source.slice(start, BARE_WORD.lastIndex), start, BARE_WORD.lastIndex);
}

function readPlainWords(raw: string, maxDepth: number): Word[] | null {
  if (!PLAIN_TEXT.test(raw) || raw.includes('=?') || !hasOnlyFolds(raw)) return null;
  const lookahead = new Lookahead(raw, maxDepth);
  const words: Word[] = [];
  for (let start = skipSpace(raw, 0); start < raw.length;) {
    const word = readWord(lookahead, start);
    if (!word) return null;
    words.push(word);
    start = skipSpace(raw, word.end);
  }
  return words;
}

/** The shortcut for a Received field of plain words and comments; `toResult` is the grammar's last step. */
export function chooseReceivedShortcut(toResult: (header: Header) => Header): ChooseShortcut {
  return unlessReplaced(['received', 'comment', 'quotedString', 'date'], (name, raw, options) => {
    const words = readPlainWords(raw, options?.maxDepth ?? DEFAULT_MAX_DEPTH);
    if (!words) return null;
    const log = new ShortcutLog(raw);
    const date = takeDate(words, log);
    const defects = log.finish(options);
    return defects && toResult({ kind: 'custom', name, raw, parts: readClauses(words, date, raw), defects });
  });
}
