import { createHeaderParser, parseHeaders } from '../../src';
import { moreGrammars } from '../../src/grammars';

const parserFor = (grammar) => createHeaderParser({ grammars: { X: grammar } });

export const furtherParser = createHeaderParser({ grammars: moreGrammars });
export const readWith = (grammar, value) => parserFor(grammar).parseHeader('X', value);
export const writeWith = (grammar, value) => parserFor(grammar).formatHeader('X', value);
export const blockOf = (...lines) => parseHeaders(`${lines.join('\r\n')}\r\n\r\n`);
export const asJson = (value) => JSON.parse(JSON.stringify(value));

// One character for each byte.
export const toBytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
export const fromBytes = (bytes) => String.fromCharCode(...bytes);
