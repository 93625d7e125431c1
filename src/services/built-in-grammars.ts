import { ADDRESS_DEFECTS } from '../diagnostics/catalog/address.js';
import { PARAMETER_DEFECTS } from '../diagnostics/catalog/parameter.js';
import { withDefect } from '../diagnostics/defect-log.js';
import { isMimeValue } from '../encoding/syntax.js';
import { AuthenticationResultPart } from '../parts/authentication-result-part.js';
import { DatePart } from '../parts/date-part.js';
import { toDictionary } from '../parts/dictionary.js';
import type { HeaderPart } from '../parts/header-part.js';
import { ReceivedHostPart } from '../parts/received-host-part.js';
import { joinParts } from '../parts/tagged-text.js';
import { toAddressHeader } from './address-list.js';
import type { ConsumerName, ConsumerService } from './consumer-service.js';
import type { Grammar } from './grammar.js';
import type {
  AddressHeader,
  AuthenticationResultsHeader,
  DateHeader,
  Header,
  IdHeader,
  KeywordsHeader,
  ListIdHeader,
  ParameterHeader,
  ReceivedHeader,
  TagListHeader,
  TextHeader,
  UrlHeader,
} from './headers.js';

// The results are written out as literals, which are several times as fast as spreading `header`.

function grammar<Result extends Header>(root: ConsumerName, result: (header: Header) => Result): Grammar<Result> {
  return Object.freeze({ consumer: (service: ConsumerService) => service.get(root), result });
}

const valuesOf = (parts: readonly HeaderPart[], kind: string): string[] =>
  parts.filter((part) => part.kind === kind).map((part) => part.value);
const valueOf = (parts: readonly HeaderPart[], kind: string): string | null =>
  parts.find((part) => part.kind === kind)?.value ?? null;
const findDate = (parts: readonly HeaderPart[]): DatePart | undefined => parts.find((part) => part instanceof DatePart);

function textGrammar(root: ConsumerName, kind: TextHeader['kind']): Grammar<TextHeader> {
  return grammar(root, ({ name, raw, parts, defects }) => {
    const { value: text, languages } = joinParts(parts);
    return { kind, name, raw, text, languages, parts, defects };
  });
}

function parameterGrammar(tokenCount: 1 | 2): Grammar<ParameterHeader> {
  return grammar('parameter', ({ name, raw, parts, defects }) => {
    const head = parts[0]?.kind === 'literal' ? parts[0] : { value: '', start: 0, end: 0 };
    const { value } = head;
    const all = isMimeValue(value, tokenCount) ? defects : withDefect(defects, PARAMETER_DEFECTS.malformedValue, head);
    return { kind: 'parameters', name, raw, value, params: toDictionary(parts), parts, defects: all };
  });
}

function toReturnPath(header: Header): AddressHeader {
  // The null path of a bounce is well-formed (RFC 5322 section 3.6.7).
  const defects = header.defects.filter(
    ({ code }) => header.parts.length > 0 || code !== ADDRESS_DEFECTS.emptyAddress.code,
  );
  return toAddressHeader(header.name, { ...header, defects });
}

function toReceived({ name, raw, parts, defects }: Header): ReceivedHeader {
  const hosts = parts.filter((part) => part instanceof ReceivedHostPart);
  return {
    kind: 'received',
    name,
    raw,
    from: hosts.find((part) => part.kind === 'from')?.host ?? null,
    by: hosts.find((part) => part.kind === 'by')?.host ?? null,
    via: valueOf(parts, 'via'),
    with: valueOf(parts, 'with'),
    id: valueOf(parts, 'id'),
    for: valueOf(parts, 'for'),
    date: findDate(parts)?.date ?? null,
    parts,
    defects,
  };
}

function toAuthenticationResults({ name, raw, parts, defects }: Header): AuthenticationResultsHeader {
  const instance = valueOf(parts, 'instance');
  return {
    kind: 'authentication-results',
    name,
    raw,
    instance: instance === null ? null : Number(instance),
    authservId: valueOf(parts, 'authserv-id'),
    results: parts.filter((part) => part instanceof AuthenticationResultPart),
    parts,
    defects,
  };
}

/** The built-in grammars. */
export interface BuiltInGrammars {
  readonly address: Grammar<AddressHeader>;
  readonly returnPath: Grammar<AddressHeader>;
  readonly text: Grammar<TextHeader>;
  readonly generic: Grammar<TextHeader>;
  readonly contentType: Grammar<ParameterHeader>;
  readonly contentDisposition: Grammar<ParameterHeader>;
  readonly date: Grammar<DateHeader>;
  readonly ids: Grammar<IdHeader>;
  readonly urls: Grammar<UrlHeader>;
  readonly listId: Grammar<ListIdHeader>;
  readonly keywords: Grammar<KeywordsHeader>;
  readonly received: Grammar<ReceivedHeader>;
  readonly authenticationResults: Grammar<AuthenticationResultsHeader>;
  readonly tags: Grammar<TagListHeader>;
}

/** The built-in grammars, for use under further field names. */
export const builtInGrammars: BuiltInGrammars = Object.freeze({
  address: grammar('addressBase', (header) => toAddressHeader(header.name, header)),
  returnPath: grammar('addressBase', toReturnPath),
  text: textGrammar('unstructured', 'text'),
  generic: textGrammar('generic', 'generic'),
  contentType: parameterGrammar(2),
  contentDisposition: parameterGrammar(1),
  date: grammar<DateHeader>('date', ({ name, raw, parts, defects }) => {
    const { date = null, offsetMinutes = null } = findDate(parts) ?? {};
    return { kind: 'date', name, raw, date, offsetMinutes, parts, defects };
  }),
  ids: grammar<IdHeader>('idList', ({ name, raw, parts, defects }) => ({
    kind: 'ids',
    name,
    raw,
    ids: valuesOf(parts, 'id'),
    parts,
    defects,
  })),
  urls: grammar<UrlHeader>('urlList', ({ name, raw, parts, defects }) => ({
    kind: 'urls',
    name,
    raw,
    urls: valuesOf(parts, 'url'),
    parts,
    defects,
  })),
  listId: grammar<ListIdHeader>('listId', ({ name, raw, parts, defects }) => {
    return {
      kind: 'list-id',
      name,
      raw,
      id: valueOf(parts, 'id'),
      description: valueOf(parts, 'literal') ?? '',
      parts,
      defects,
    };
  }),
  keywords: grammar<KeywordsHeader>('keywords', ({ name, raw, parts, defects }) => {
    return { kind: 'keywords', name, raw, keywords: valuesOf(parts, 'literal'), parts, defects };
  }),
  received: grammar('received', toReceived),
  authenticationResults: grammar('authenticationResults', toAuthenticationResults),
  tags: grammar<TagListHeader>('tagList', ({ name, raw, parts, defects }) => ({
    kind: 'tags',
    name,
    raw,
    tags: toDictionary(parts),
    parts,
    defects,
  })),
});
