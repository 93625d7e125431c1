import { writeAsGiven } from '../format/text.js';
import { AuthenticationResultPart } from '../parts/authentication-result-part.js';
import { valueOfKind } from '../parts/find.js';
import type { Header } from '../services/grammar.js';
import { checkInstance } from './checks.js';
import { defineGrammar } from './definition.js';

/** The result for Authentication-Results and ARC-Authentication-Results. */
export interface AuthenticationResultsHeader extends Header {
  readonly kind: 'authentication-results';
  /** The `i=` of the ARC form, or null. */
  readonly instance: number | null;
  /** The server that made the checks, or null. */
  readonly authservId: string | null;
  /** One entry for each check, in order. */
  readonly results: readonly AuthenticationResultPart[];
}

/** A server's verdicts on a message. */
export const AUTHENTICATION_RESULTS = /* @__PURE__ */ defineGrammar({
  fields: ['authentication-results', 'arc-authentication-results'],
  root: 'authenticationResults',
  result(header): AuthenticationResultsHeader {
    const { name, raw, parts } = header;
    const instance = parts.find((part) => part.kind === 'instance');
    return {
      kind: 'authentication-results',
      name,
      raw,
      instance: instance && /^\d+$/.test(instance.value) ? Number(instance.value) : null,
      authservId: valueOfKind(parts, 'authserv-id'),
      results: parts.filter((part) => part instanceof AuthenticationResultPart),
      parts,
      defects: checkInstance(header, instance),
    };
  },
  format: writeAsGiven,
});
