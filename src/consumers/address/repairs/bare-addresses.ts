// Finds the addresses among words that have no angle brackets around them.
import type { HeaderPart } from '../../../parts/header-part.js';
import { QuotedStringPart } from '../../../parts/quoted-string-part.js';
import { isToken, Token } from '../../../parts/token.js';
import { isApart, isComment, withoutComments, type WordRange } from '../../helpers/words.js';

/** Words that touch each other, such as `ann`, `@` and `example.com`. */
interface Cluster {
  readonly from: number;
  to: number;
  hasAt: boolean;
}

const isAt = (word: HeaderPart | undefined): boolean => isToken(word, '@');
const endsWithLink = (word: HeaderPart): boolean =>
  word instanceof Token && (word.value.endsWith('.') || word.value.endsWith('@'));
const startsWithLink = (word: HeaderPart): boolean =>
  word instanceof Token && (word.value.startsWith('.') || word.value.startsWith('@'));

/** Whether a word is a `(` or `[` that opened nothing. */
export function isUnclosedOpener(word: HeaderPart | undefined): boolean {
  return isToken(word, '(') || isToken(word, '[');
}

/** Whether a new cluster starts: after a gap, at an unclosed `(`, or right after a quoted name, as in `"Ann"ann@x`. */
function startsCluster(previous: HeaderPart, word: HeaderPart): boolean {
  return (
    isApart(previous, word) || isToken(word, '(') || (previous instanceof QuotedStringPart && !startsWithLink(word))
  );
}

/** Whether all words form one address, with white space or comments only next to its dots and its one `@`. */
function isOneAddress(words: readonly HeaderPart[]): boolean {
  const bare = withoutComments(words);
  const isLinked = (word: HeaderPart, index: number): boolean => {
    const previous = bare[index - 1];
    return !previous || !startsCluster(previous, word) || endsWithLink(previous) || startsWithLink(word);
  };
  return (
    bare.length > 1 &&
    !isUnclosedOpener(bare[0]) &&
    bare.findIndex(isAt) === bare.findLastIndex(isAt) &&
    bare.every(isLinked)
  );
}

function findClusters(words: readonly HeaderPart[]): Cluster[] {
  const clusters: Cluster[] = [];
  let cluster: Cluster | undefined;
  let previous: HeaderPart | undefined;
  words.forEach((word, index) => {
    if (isComment(word)) return;
    const followsOpener = cluster?.from === index - 1 && isUnclosedOpener(previous);
    if (!cluster || !previous || followsOpener || startsCluster(previous, word))
      clusters.push((cluster = { from: index, to: index, hasAt: false }));
    cluster.to = index + 1;
    cluster.hasAt ||= isAt(word);
    previous = word;
  });
  return clusters;
}

/** Repair: a cluster that begins or ends with its `@` takes in the neighbour on that side. */
function bridgeGapsAtAt(clusters: readonly Cluster[], words: readonly HeaderPart[]): Cluster[] {
  const bridged: Cluster[] = [];
  for (const cluster of clusters) {
    const last = bridged.at(-1);
    if (last && last.hasAt !== cluster.hasAt && (isAt(words[last.to - 1]) || isAt(words[cluster.from]))) {
      last.to = cluster.to;
      last.hasAt = true;
    } else bridged.push(cluster);
  }
  return bridged;
}

/** The stretches of `words` that are addresses, in order. */
export function findBareAddresses(words: readonly HeaderPart[]): WordRange[] {
  if (!words.some(isAt)) return [];
  if (isOneAddress(words)) {
    return [{ from: skipComments(words, 0), to: words.findLastIndex((word) => !isComment(word)) + 1 }];
  }
  return bridgeGapsAtAt(findClusters(words), words).filter(({ from, to, hasAt }) => hasAt && to - from > 1);
}

/** The index after the comments that start at `index`. */
export function skipComments(words: readonly HeaderPart[], index: number): number {
  let end = index;
  while (isComment(words[end])) end++;
  return end;
}
