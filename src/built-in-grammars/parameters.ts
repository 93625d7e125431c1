import { PARAMETER_DEFECTS } from '../diagnostics/catalog/parameter.js';
import { withDefect } from '../diagnostics/defect-log.js';
import { isMimeValue } from '../encoding/syntax.js';
import { writeParameters } from '../format/parameters.js';
import { toDictionary } from '../parts/dictionary.js';
import type { Header } from '../services/grammar.js';
import type { Definition } from './definition.js';
import { readPlainContentType, readPlainDisposition } from './shortcuts/plain-parameters.js';
import { type Shortcut, unlessReplaced } from './shortcuts/shortcut.js';

/** The result for Content-Type and Content-Disposition. */
export interface ParameterHeader extends Header {
  readonly kind: 'parameters';
  /** The media type or the disposition in lower case, or `''` if there is none. */
  readonly value: string;
  /** The decoded parameters by name. The names are in lower case. The object has no prototype. */
  readonly params: Readonly<Record<string, string>>;
}

function defineParameters<const Field extends string>(
  field: Field,
  tokenCount: 1 | 2,
  shortcut: Shortcut,
): Definition<ParameterHeader, Field> {
  return {
    fields: [field],
    root: 'parameter',
    result({ name, raw, parts, defects }): ParameterHeader {
      const head = parts[0]?.kind === 'literal' ? parts[0] : { value: '', start: 0, end: 0 };
      const { value } = head;
      const all = isMimeValue(value, tokenCount)
        ? defects
        : withDefect(defects, PARAMETER_DEFECTS.malformedValue, head);
      return { kind: 'parameters', name, raw, value, params: toDictionary(parts), parts, defects: all };
    },
    shortcut: unlessReplaced(['parameter', 'comment', 'quotedString'], shortcut),
    format: (value, writer) =>
      writeParameters(typeof value === 'string' ? writer.read(value) : value, tokenCount, writer),
  };
}

/** A media type, such as `text/plain`, with parameters. */
export const CONTENT_TYPE = /* @__PURE__ */ defineParameters('content-type', 2, readPlainContentType);

/** One token, such as `attachment`, with parameters. */
export const CONTENT_DISPOSITION = /* @__PURE__ */ defineParameters('content-disposition', 1, readPlainDisposition);
