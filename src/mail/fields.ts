import { type Header, type HeaderFor, HeaderSyntaxError, parseHeaders, type RawField } from '../index.js';

/** A header block from any parser. */
export interface AnyHeaderBlock {
  readonly fields: readonly RawField[];
  getAll(name: string): readonly Header[];
}

const KINDS = new Map<string, string>();

function readByDefault({ name, raw }: RawField): Header | undefined {
  // As a block, in which a field that nests too deep does not throw. A lone CR must not end its line.
  return parseHeaders(`${name}: ${raw.replace(/\r(?!\n)/g, ' ')}\n`, { maxLength: Infinity }).get(name);
}

/** The kind of result that the default parser gives for a name. Only this entry's own names are ever asked for. */
function defaultKindOf(name: string): string | undefined {
  if (!KINDS.has(name)) KINDS.set(name, readByDefault({ name, raw: '', start: 0, end: 0 })?.kind ?? '');
  return KINDS.get(name);
}

function readAsGiven(headers: AnyHeaderBlock, name: string): readonly Header[] | null {
  try {
    const found = headers.getAll(name);
    return found.every(({ kind }) => kind === defaultKindOf(name)) ? found : null;
  } catch (error) {
    if (error instanceof HeaderSyntaxError) return null;
    throw error;
  }
}

/** The fields of one name. Where the block's parser is strict or has another grammar for them, the default one reads them. */
export function allFields<Name extends string>(headers: AnyHeaderBlock, name: Name): readonly HeaderFor<Name>[] {
  if (typeof (headers as Partial<AnyHeaderBlock> | null | undefined)?.getAll !== 'function')
    throw new TypeError('headers must be a header block, as parseHeaders gives it');
  const key = name.toLowerCase();
  const found =
    readAsGiven(headers, name) ??
    headers.fields.flatMap((field) => (field.name.toLowerCase() === key ? (readByDefault(field) ?? []) : []));
  return found as readonly HeaderFor<Name>[];
}

/** The first field of one name. */
export function firstField<Name extends string>(headers: AnyHeaderBlock, name: Name): HeaderFor<Name> | undefined {
  return allFields(headers, name)[0];
}
