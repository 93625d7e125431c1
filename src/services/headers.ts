// The results of the built-in grammars.
import type { ParsedValue } from '../consumers/abstract-consumer.js';
import type { LanguageRun } from '../encoding/languages.js';
import type { AddressGroupPart } from '../parts/address-group-part.js';
import type { AddressPart } from '../parts/address-part.js';
import type { AuthenticationResultPart } from '../parts/authentication-result-part.js';
import type { ReceivedHost } from '../parts/received-host-part.js';

/** What every result has. */
export interface Header extends ParsedValue {
  /** Which fields the result has besides these. */
  readonly kind: string;
  /** The field name as it was spelled; `''` from `parseAddressList`. */
  readonly name: string;
}

/** From, To, Cc and their kin. */
export interface AddressHeader extends Header {
  readonly kind: 'address';
  /** Every mailbox in order, group members too. */
  readonly mailboxes: readonly AddressPart[];
  readonly groups: readonly AddressGroupPart[];
}

/** Subject and any unknown field (`text`); MIME-Version and its kin, without their comments (`generic`). */
export interface TextHeader extends Header {
  readonly kind: 'text' | 'generic';
  readonly text: string;
  /** The runs of one language each that add up to `text`. */
  readonly languages: readonly LanguageRun[];
}

/** Content-Type and Content-Disposition. */
export interface ParameterHeader extends Header {
  readonly kind: 'parameters';
  /** In lower case; `''` when there is none. */
  readonly value: string;
  /** Decoded, with the keys in lower case. It has no prototype. */
  readonly params: Readonly<Record<string, string>>;
}

/** Date and Resent-Date. */
export interface DateHeader extends Header {
  readonly kind: 'date';
  /** Null where the value is unreadable. */
  readonly date: Date | null;
  /** The writer's offset east of UTC; null where the value is unreadable. */
  readonly offsetMinutes: number | null;
}

/** Message-ID, In-Reply-To, References and Content-ID. */
export interface IdHeader extends Header {
  readonly kind: 'ids';
  /** Without their brackets. */
  readonly ids: readonly string[];
}

/** List-Unsubscribe and the other fields of RFC 2369. */
export interface UrlHeader extends Header {
  readonly kind: 'urls';
  readonly urls: readonly string[];
}

/** List-Id. */
export interface ListIdHeader extends Header {
  readonly kind: 'list-id';
  /** Without its brackets; null when there is none. */
  readonly id: string | null;
  /** Decoded; `''` when there is none. */
  readonly description: string;
}

/** Keywords. */
export interface KeywordsHeader extends Header {
  readonly kind: 'keywords';
  readonly keywords: readonly string[];
}

/** Received. A clause that is absent is null. */
export interface ReceivedHeader extends Header {
  readonly kind: 'received';
  readonly from: ReceivedHost | null;
  readonly by: ReceivedHost | null;
  readonly via: string | null;
  readonly with: string | null;
  readonly id: string | null;
  readonly for: string | null;
  readonly date: Date | null;
}

/** Authentication-Results and its ARC form. */
export interface AuthenticationResultsHeader extends Header {
  readonly kind: 'authentication-results';
  /** The `i=` of the ARC form, or null. */
  readonly instance: number | null;
  /** The server that made the checks, or null. */
  readonly authservId: string | null;
  readonly results: readonly AuthenticationResultPart[];
}

/** DKIM-Signature, ARC-Seal and ARC-Message-Signature. */
export interface TagListHeader extends Header {
  readonly kind: 'tags';
  /** The keys keep their letter case. It has no prototype. */
  readonly tags: Readonly<Record<string, string>>;
}

/** The result of any built-in grammar; `kind` tells which. */
export type BuiltInHeader =
  | AddressHeader
  | TextHeader
  | ParameterHeader
  | DateHeader
  | IdHeader
  | UrlHeader
  | ListIdHeader
  | KeywordsHeader
  | ReceivedHeader
  | AuthenticationResultsHeader
  | TagListHeader;
