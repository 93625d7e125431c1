import { logDefect } from '../diagnostics/defect-log.js';
import type { Defect, DefectType, Span } from '../diagnostics/defect.js';
import type { ResolvedOptions } from './options.js';
import type { Tokenizer } from './tokenizer.js';

/** A HeaderPart, as far as the iterator knows it. */
export interface CollectedPart extends Span {
  readonly kind: string;
  readonly value: string;
  readonly ignoreSpacesBefore: boolean;
  readonly ignoreSpacesAfter: boolean;
}

/** The cursor that all consumers of one parse share. It is also the span of the current token. */
export interface TokenIterator extends Span {
  /** The value as given; all offsets point into it. */
  readonly raw: string;
  /** The text being split: `raw` after `cleanValue`, with the same offsets. */
  readonly source: string;
  /** The options of this parse. */
  readonly options: ResolvedOptions;
  /** The current token as written. */
  readonly current: string;
  /** Whether the current token is a backslash escape. */
  readonly isLiteral: boolean;
  /** Whether the value has no more tokens. */
  readonly done: boolean;
  /** The offset at which the active consumer took control. */
  readonly consumerStart: number;
  /** The parts that the active consumer has collected so far. */
  readonly collected: readonly CollectedPart[];
  /** How many constructs are open: 0 at the top of the value, 1 inside a comment or group, and so on. */
  readonly depth: number;
  /** Moves to the next token, as the active consumer's pattern splits it. */
  next(): void;
  /** Stands just before `offset`, on an empty token, so that `next()` reads on from there. */
  resumeAt(offset: number): void;
  /** Reports a defect, by default at the current token. */
  report(type: DefectType, span?: Span): void;
  /** State that lasts for this parse: calls `create` once, and gives the same result for the same function after that. */
  remember<State>(create: (tokens: TokenIterator) => State): State;
}

/** One consumer's turn with the cursor. */
export interface Turn {
  readonly consumer: object;
  readonly tokenizer: Tokenizer;
  readonly start: number;
  depth: number;
  collected: readonly CollectedPart[];
  readonly parent: Turn | null;
}

/** The TokenIterator, with the members that only the framework's loop uses. */
export class Cursor implements TokenIterator {
  source: string;
  current = '';
  start = 0;
  end = 0;
  done = false;
  private memory: Map<object, unknown> | null = null;

  constructor(
    readonly raw: string,
    readonly options: ResolvedOptions,
    readonly defects: Defect[],
    public turn: Turn,
  ) {
    this.source = raw;
  }

  get isLiteral(): boolean {
    return this.end - this.start > 1 && this.source.charCodeAt(this.start) === 92 && this.turn.tokenizer.readsEscapes;
  }

  get consumerStart(): number {
    return this.turn.start;
  }

  get collected(): readonly CollectedPart[] {
    return this.turn.collected;
  }

  get depth(): number {
    return this.turn.depth;
  }

  next(): void {
    const { source, end: start } = this;
    const end = this.turn.tokenizer.findTokenEnd(source, start);
    this.start = start;
    this.end = end;
    this.done = start === end;
    // A single character comes from the engine's table, with no call into slice().
    this.current = end === start + 1 ? source.charAt(start) : source.slice(start, end);
  }

  resumeAt(offset: number): void {
    this.start = this.end = offset;
    this.current = '';
    this.done = offset >= this.source.length;
  }

  report(type: DefectType, span: Span = this): void {
    logDefect(this.defects, type, span);
  }

  remember<State>(create: (tokens: TokenIterator) => State): State {
    this.memory ??= new Map();
    if (!this.memory.has(create)) this.memory.set(create, create(this));
    return this.memory.get(create) as State;
  }
}
