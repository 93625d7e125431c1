/**
 * Pieces that compose to a typed grammar, which reads tolerantly and writes.
 *
 * @packageDocumentation
 */
export { grammar } from './grammar.js';
export type { ComposedGrammar, ComposedHeader } from './grammar.js';
export type { InputOf, Piece, ValueOf } from './piece.js';
export { comment } from './pieces/comment.js';
export { address, date, id, text } from './pieces/constructs.js';
export { consumer } from './pieces/consumer.js';
export { list } from './pieces/list.js';
export { after, enclosed } from './pieces/marked.js';
export { pairs } from './pieces/pairs.js';
export { record } from './pieces/record.js';
export { ip, number, oneOf, word } from './pieces/words.js';
export { convert, optional } from './pieces/wrappers.js';
export type { Report } from './pieces/wrappers.js';
