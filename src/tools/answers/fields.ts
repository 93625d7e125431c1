// The user of the command may have replaced any grammar, so the answers read their fields with a parser of their own.
import { createHeaderParser, type HeaderFor } from '../../index.js';
import { type AnyHeaderBlock, type Hop, traceHops } from '../../mail/index.js';
import { moreGrammars } from '../../grammars/index.js';

/** The parser of the page and of the answers. It knows the further grammars. */
export const parser = createHeaderParser({ grammars: moreGrammars });

/** A parsed field, with its index in the block's `fields`. */
export type Placed<Name extends string> = HeaderFor<Name, typeof moreGrammars> & { readonly index: number };

/** The indexes of the fields of one name, from the top down. */
export function findIndexes({ fields }: AnyHeaderBlock, name: string): number[] {
  const key = name.toLowerCase();
  return fields.flatMap((field, index) => (field.name.toLowerCase() === key ? index : []));
}

/** The fields of one name, from the top down. */
export function readFields<Name extends string>(headers: AnyHeaderBlock, name: Name): Placed<Name>[] {
  return findIndexes(headers, name).flatMap((index) => {
    // In a block, a field that nests too deep does not throw. A lone CR must not end the field's line.
    const line = `${name}: ${headers.fields[index]?.raw.replace(/\r(?!\n)/g, ' ') ?? ''}\n`;
    const header = parser.parseHeaders(line, { maxLength: Infinity }).get(name);
    return header ? [{ ...header, index }] : [];
  });
}

/** A hop, with its number on the message's way and the index of its Received field. */
export interface PlacedHop extends Hop {
  readonly number: number;
  readonly index: number;
}

/** The hops, oldest first. */
export function readHops(headers: AnyHeaderBlock): PlacedHop[] {
  const indexes = findIndexes(headers, 'Received').reverse();
  return traceHops(headers).map((hop, position) => ({ ...hop, number: position + 1, index: indexes[position] ?? 0 }));
}

/** Whether no Received field stands below this one. Each server writes on top, so the sender may have written it. */
export function isBelowEveryHop(headers: AnyHeaderBlock, index: number): boolean {
  return findIndexes(headers, 'Received').every((received) => received < index);
}
