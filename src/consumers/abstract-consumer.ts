import { sortDefects } from '../diagnostics/defect-log.js';
import type { Defect } from '../diagnostics/defect.js';
import { assertString, throwIfInvalid, wrongType } from '../diagnostics/errors.js';
import { NONE } from '../encoding/languages.js';
import type { HeaderInput } from '../encoding/raw-input.js';
import { isBlank } from '../encoding/white-space.js';
import { HeaderPartFactory } from '../parts/header-part-factory.js';
import { type HeaderPart, place, UNPLACED } from '../parts/header-part.js';
import { type ParseOptions, resolveOptions } from '../tokens/options.js';
import { Cursor, type TokenIterator } from '../tokens/token-iterator.js';
import { ESCAPE_PATTERN, Tokenizer } from '../tokens/tokenizer.js';
import { readRawValue } from './raw-value.js';
import { checkSeparator, emptySeparatorError, nameOf, type Separator } from './separators.js';
import { checkDepth, explainOverflow, logHandOver, noProgressError } from './turns.js';

/** What a consumer makes of a value. */
export interface ParsedValue {
  /** The value as given, decoded if it came as bytes. */
  readonly raw: string;
  /** The top-level parts, in order. */
  readonly parts: readonly HeaderPart[];
  /** Every repair and warning, in source order. */
  readonly defects: readonly Defect[];
}

// Counts late additions to any tree, so that a consumer knows cheaply that its pattern is still current.
let wiringRevision = 0;

/** A node in a tree of consumers: it turns tokens into parts, and hands over to the sub-consumer that a token starts. */
export abstract class AbstractConsumer {
  /** Makes this consumer's parts. */
  protected readonly partFactory: HeaderPartFactory;
  readonly #subConsumers: AbstractConsumer[] = [];
  #pattern: { readonly regex: RegExp; readonly source: string; revision: number } | null = null;
  #tokenizer: { readonly instance: Tokenizer; readonly regex: RegExp; revision: number } | null = null;

  constructor(partFactory: HeaderPartFactory, subConsumers: readonly AbstractConsumer[] = []) {
    if (!(partFactory instanceof HeaderPartFactory)) throw wrongType('partFactory', 'a HeaderPartFactory', partFactory);
    if (!Array.isArray(subConsumers as unknown)) throw wrongType('subConsumers', 'an array', subConsumers);
    this.partFactory = partFactory;
    for (const consumer of subConsumers) this.#subConsumers.push(checkConsumer(consumer));
  }

  /** Adds a sub-consumer after construction, which is how a tree gets its loops. Sub-consumers are asked in order. */
  addSubConsumer(consumer: AbstractConsumer): this {
    this.#subConsumers.push(checkConsumer(consumer));
    wiringRevision++;
    return this;
  }

  /** Reads a whole value, as if this consumer's start token had just been passed; after an end token it starts again. */
  parse(value: HeaderInput, options?: ParseOptions): ParsedValue {
    const resolved = resolveOptions(options);
    const defects: Defect[] = [];
    const raw = readRawValue(value, resolved, defects);
    const tokenizer = this.#getTokenizer();
    const cursor = new Cursor(raw, resolved, defects, { consumer: this, tokenizer, start: 0, depth: 0, collected: NONE, parent: null });
    cursor.source = this.cleanValue(raw, cursor);
    if (cursor.source.length !== raw.length) throw new Error(`${nameOf(this)}.cleanValue must keep the value's length`);
    try {
      const parsed = { raw, parts: this.#readAll(cursor), defects: sortDefects(defects) };
      if (resolved.strict) throwIfInvalid(parsed.defects);
      return parsed;
    } catch (error) {
      throw explainOverflow(error, cursor);
    }
  }

  /** The regexes at which this consumer needs its text split. Each match is a token. */
  protected getTokenSeparators(): readonly Separator[] {
    return [];
  }

  /** Whether this consumer takes control from its parent at `token`. */
  protected isStartToken(_token: string, _tokens: TokenIterator): boolean {
    return false;
  }

  /** Whether this consumer gives up control at `token`. */
  protected isEndToken(_token: string, _tokens: TokenIterator): boolean {
    return false;
  }

  /** The part for one token, or null to skip it. For a backslash escape, `token` is the escaped character. */
  protected getPartForToken(token: string, isLiteral: boolean, tokens: TokenIterator): HeaderPart | null {
    if (isLiteral) return this.partFactory.newLiteralPart(token, tokens);
    return isBlank(token) ? this.partFactory.newToken(' ', tokens) : this.partFactory.newInstance(token, tokens);
  }

  /** The final step over the collected parts. By default it drops those with an empty value. */
  protected processParts(parts: readonly HeaderPart[], _tokens: TokenIterator): readonly HeaderPart[] {
    return parts.filter((part) => part.value !== '');
  }

  /** Whether a backslash escapes the next character in this consumer's text. */
  protected readsEscapes(): boolean {
    return true;
  }

  /** The text to split in place of `value`, when this consumer is the root. It must be as long, so that offsets hold. */
  protected cleanValue(value: string, _tokens: TokenIterator): string {
    return value;
  }

  /** Handles the current token, and appends what it yields to `parts`. */
  protected getTokenParts(tokens: TokenIterator, parts: HeaderPart[]): void {
    const handedOver = this.getConsumerTokenParts(tokens);
    if (handedOver) {
      for (const part of handedOver) parts.push(part);
      return;
    }
    const { current, isLiteral } = tokens;
    const part = this.getPartForToken(isLiteral ? current.slice(-1) : current, isLiteral, tokens);
    if (!part) return;
    place(part, tokens);
    parts.push(part);
  }

  /** Runs the first sub-consumer that the current token starts, and returns its parts; null if it starts none. */
  protected getConsumerTokenParts(tokens: TokenIterator): readonly HeaderPart[] | null {
    for (const consumer of this.#subConsumers) {
      if (consumer.isStartToken(tokens.current, tokens)) return this.#handOver(consumer, tokens as Cursor);
    }
    return null;
  }

  /** Moves on from a start token or a handled one. By default it steps over any token but its own end token. */
  protected advanceToNextToken(tokens: TokenIterator, isStartToken: boolean): void {
    if (isStartToken || (!tokens.done && !this.isEndToken(tokens.current, tokens))) tokens.next();
  }

  /** The loop: handles tokens up to an end token or the end of the value, then calls `processParts`. */
  protected parseTokensIntoParts(tokens: TokenIterator): readonly HeaderPart[] {
    const parts: HeaderPart[] = [];
    (tokens as Cursor).turn.collected = parts;
    while (!tokens.done && !this.isEndToken(tokens.current, tokens)) {
      const { start } = tokens;
      this.getTokenParts(tokens, parts);
      this.advanceToNextToken(tokens, false);
      if (tokens.start <= start) throw noProgressError(this, start);
    }
    return this.processParts(parts, tokens);
  }

  /** This consumer and every one below it, each once. */
  getAllConsumers(): AbstractConsumer[] {
    const found = new Set<AbstractConsumer>([this]);
    for (const consumer of found) for (const below of consumer.#subConsumers) found.add(below);
    return [...found];
  }

  /** The regex sources of the separators of this consumer and those below it, each once, nearest first. */
  getAllTokenSeparators(): string[] {
    return [...new Set(this.getAllConsumers().flatMap((consumer) => consumer.#getSeparatorSources()))];
  }

  /** The regex that matches an escape or any of the separators. It is built once for each shape of the tree. */
  getTokenSplitPattern(): RegExp {
    if (this.#pattern?.revision !== wiringRevision) {
      const source = [...(this.readsEscapes() ? [ESCAPE_PATTERN] : []), ...this.getAllTokenSeparators()].join('|');
      // An empty class matches nothing, where an empty source would match everywhere.
      const regex = source === this.#pattern?.source ? this.#pattern.regex : new RegExp(source || '[]');
      this.#pattern = { regex, source, revision: wiringRevision };
    }
    return this.#pattern.regex;
  }

  /** The tokens of a value as this consumer sees them: separators kept, none empty. */
  splitRawValue(value: string): string[] {
    assertString('value', value);
    const tokenizer = this.#getTokenizer();
    const tokens: string[] = [];
    for (let start = 0; start < value.length; ) tokens.push(value.slice(start, (start = tokenizer.findTokenEnd(value, start))));
    return tokens;
  }

  #getSeparatorSources(): string[] {
    return this.getTokenSeparators().map((separator) => checkSeparator(this, separator));
  }

  #getTokenizer(): Tokenizer {
    if (this.#tokenizer?.revision !== wiringRevision) {
      const regex = this.getTokenSplitPattern();
      const instance =
        regex === this.#tokenizer?.regex
          ? this.#tokenizer.instance
          : new Tokenizer(regex, this.readsEscapes(), (source, position) => this.#blameEmptyMatch(source, position));
      this.#tokenizer = { instance, regex, revision: wiringRevision };
    }
    return this.#tokenizer.instance;
  }

  #blameEmptyMatch(source: string, position: number): Error {
    for (const consumer of this.getAllConsumers()) {
      for (const separator of consumer.#getSeparatorSources()) {
        const pattern = Object.assign(new RegExp(separator, 'y'), { lastIndex: position });
        if (pattern.exec(source)?.[0] === '') return emptySeparatorError(consumer, separator);
      }
    }
    return emptySeparatorError(this, this.getTokenSplitPattern().source);
  }

  #readAll(cursor: Cursor): readonly HeaderPart[] {
    cursor.next();
    const parts = this.#takeTurn(cursor, null);
    if (cursor.done) return parts;
    const all = [...parts];
    for (cursor.next(); !cursor.done; cursor.next()) {
      const { start } = cursor;
      cursor.turn = { ...cursor.turn, start };
      for (const part of this.#takeTurn(cursor, null)) all.push(part);
      if (cursor.end <= start) throw noProgressError(this, start);
    }
    return all;
  }

  #handOver(consumer: AbstractConsumer, cursor: Cursor): readonly HeaderPart[] {
    const { start, turn: parent } = cursor;
    if (cursor.options.logger) logHandOver(cursor, this, 'hands over to', consumer);
    cursor.turn = { consumer, tokenizer: consumer.#getTokenizer(), start, depth: parent.depth, collected: NONE, parent };
    consumer.advanceToNextToken(cursor, true);
    checkDepth(cursor);
    const parts = consumer.#takeTurn(cursor, this);
    if (cursor.end <= start) throw noProgressError(consumer, start);
    cursor.turn = parent;
    if (cursor.options.logger) logHandOver(cursor, consumer, 'returns to', this);
    return parts;
  }

  /** Runs the loop, and places the parts that it made without offsets: over its whole turn, with an end token that is its alone. */
  #takeTurn(cursor: Cursor, parent: AbstractConsumer | null): readonly HeaderPart[] {
    const parts = this.parseTokensIntoParts(cursor);
    for (const part of parts) {
      if (part.start !== UNPLACED) continue;
      const ownsEndToken = parent && cursor.depth > (cursor.turn.parent?.depth ?? 0) && !parent.isEndToken(cursor.current, cursor);
      place(part, { start: cursor.turn.start, end: ownsEndToken ? cursor.end : cursor.start });
    }
    return parts;
  }
}

function checkConsumer(consumer: unknown): AbstractConsumer {
  if (consumer instanceof AbstractConsumer) return consumer;
  throw wrongType('A sub-consumer', 'an AbstractConsumer', consumer);
}
