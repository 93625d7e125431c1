/**
 * Pieces from which you compose a grammar. The grammar reads a field, reports its faults, writes it and has types.
 *
 * @packageDocumentation
 */
export type { Quoting } from './engine/place.js';
export { grammar } from './grammar.js';
export type { ComposedGrammar, ComposedHeader, GrammarOptions, NoReservedNames, WholeValue } from './grammar.js';
export type { AnyPiece, Flat, InputOf, MemberInput, Piece, ValueOf } from './piece.js';
export { base64 } from './pieces/base64.js';
export { comment } from './pieces/comment.js';
export { address, date, id, text } from './pieces/constructs.js';
export { consumer } from './pieces/consumer.js';
export { either } from './pieces/either.js';
export { list } from './pieces/list.js';
export type { ListOptions } from './pieces/list.js';
export { after, enclosed } from './pieces/marked.js';
export type { AfterOptions, Marked } from './pieces/marked.js';
export { pairs } from './pieces/pairs.js';
export type { NoKeys, PairsInput, PairsOptions, PairsValue } from './pieces/pairs.js';
export { parameters } from './pieces/parameters.js';
export { pattern } from './pieces/pattern.js';
export { record } from './pieces/record.js';
export type { OptionalKeys, PieceFields, RecordInput, RecordValue } from './pieces/record.js';
export { rest } from './pieces/rest.js';
export { integer, ip, number, oneOf, quoted, word } from './pieces/words.js';
export { convert, optional } from './pieces/wrappers.js';
export type { Report } from './pieces/wrappers.js';
