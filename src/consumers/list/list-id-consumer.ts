// list-id-header = "List-ID:" [phrase] "<" list-id ">"   (RFC 2919 section 3)
// list-id        = list-label "." list-id-namespace
import { ID_DEFECTS } from '../../diagnostics/catalog/id.js';
import { TEXT_DEFECTS } from '../../diagnostics/catalog/text.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import { type Span, spanOf } from '../../diagnostics/defect.js';
import { encodedWordPattern } from '../../encoding/encoded-word-pattern.js';
import { EMPTY_LIST } from '../../diagnostics/empty-list.js';
import { isDotAtom } from '../../encoding/syntax.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import { HeaderPart } from '../../parts/header-part.js';
import { isToken, Token } from '../../parts/token.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { Separator } from '../engine/separators.js';
import { TextRunConsumer } from '../text-run-consumer.js';
import { DecodedTextReader, findAllEncodedRuns, replaceRuns } from '../helpers/encoded-structure.js';
import { readPhrasePart } from '../helpers/phrase.js';
import { isComment, splitWords, withoutComments } from '../helpers/words.js';
import { isBracketedItem, itemText } from './bracket-list-consumer.js';

const isListId = (text: string): boolean => text.includes('.') && isDotAtom(text);

/** The parts of a List-Id, around its id. */
interface Layout {
  readonly before: readonly HeaderPart[];
  readonly item: HeaderPart | undefined;
  readonly after: readonly HeaderPart[];
}

function around(parts: readonly HeaderPart[], index: number): Layout {
  return {
    before: index < 0 ? parts : parts.slice(0, index),
    item: parts[index],
    after: index < 0 ? [] : parts.slice(index + 1),
  };
}

/** Repair: short of one bracket or both, the id is the last word if that looks like one, or else the only word. */
function findBareId(parts: readonly HeaderPart[]): Layout | null {
  const words = splitWords(parts, '<>', (text) => /^<[^<>]*>$/.test(text));
  const index = words.findLastIndex((word) => !isComment(word) && !isToken(word, '>'));
  const item = words[index];
  if (!(item instanceof Token) || isBracketedItem(item) || item.value.includes('?')) return null;
  const before = words.slice(0, isToken(words[index - 1], '<') ? index - 1 : index);
  const isAlone = before.every(isComment) && item.value !== '<';
  return isAlone || isListId(item.value) ? { before, item, after: [] } : null;
}

function findId(parts: readonly HeaderPart[]): Layout {
  const bracketed = around(parts, parts.findLastIndex(isBracketedItem));
  return (bracketed.item && isListId(itemText(bracketed.item)) ? null : findBareId(parts)) ?? bracketed;
}

/** The runs of encoded words, if they hide the id. */
function findEncodedId(span: Span, factory: HeaderPartFactory, source: string): readonly Span[] {
  const runs = findAllEncodedRuns(source, span);
  if (runs.length === 0 || /<[^<>]+>/.test(replaceRuns(source, span, runs, () => ''))) return EMPTY_LIST;
  const decoded = replaceRuns(
    source,
    span,
    runs,
    ({ start, end }) => factory.newInstance(source.slice(start, end)).value,
  );
  return /<[^<>]+>/.test(decoded) || isListId(decoded) ? runs : EMPTY_LIST;
}

/** Reads List-Id into a literal for the description, if there is one, and a part of kind `id`. */
export class ListIdConsumer extends TextRunConsumer {
  readonly #decodedText = new DecodedTextReader(this, this.partFactory);

  /** The id with its brackets, and encoded words. */
  protected override getTokenSeparators(): readonly Separator[] {
    return [/<[^<>]*>/, encodedWordPattern('<>"')];
  }

  /** Takes the last bracketed item for the id. */
  protected override processParts(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
    const { partFactory } = this;
    const span = spanOf(parts);
    const decoded = this.#decodedText.read(span, findEncodedId(span, partFactory, tokens.source), tokens);
    if (decoded) return decoded;
    const { before, item, after } = findId(parts);
    const description = readPhrasePart(before, partFactory, tokens);
    if (!item) {
      tokens.report(ID_DEFECTS.missingId, span);
      return description;
    }
    const id = itemText(item);
    const rest = withoutComments(after);
    if (!isBracketedItem(item)) tokens.report(TEXT_DEFECTS.missingBrackets, item);
    if (!isListId(id)) tokens.report(ID_DEFECTS.malformedId, item);
    if (rest.length > 0) tokens.report(TEXT_DEFECTS.unexpectedText, spanOf(rest));
    reportDeceptiveText(id, item, tokens);
    return [...description, new HeaderPart('id', id, item)];
  }
}
