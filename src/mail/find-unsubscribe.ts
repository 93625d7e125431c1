// RFC 2369 section 3.2 and RFC 8058.
import { allFields, type AnyHeaderBlock, firstField } from './fields.js';

/** The ways to leave a list, each a URL or null. */
export interface Unsubscribe {
  /** An https URL that takes a POST of `List-Unsubscribe=One-Click`. */
  readonly oneClick: string | null;
  /** An http or https URL for a browser. */
  readonly web: string | null;
  readonly mailto: string | null;
}

const isUrl = (url: string): boolean => !/[\0-\x20\x7f-\x9f]/.test(url) && URL.canParse(url);

/** The URLs of List-Unsubscribe, by their use. No other scheme passes. */
export function findUnsubscribe(headers: AnyHeaderBlock): Unsubscribe {
  const urls = firstField(headers, 'List-Unsubscribe')?.urls ?? [];
  const find = (scheme: RegExp): string | null => urls.find((url) => scheme.test(url) && isUrl(url)) ?? null;
  const takesPost = allFields(headers, 'List-Unsubscribe-Post').some(({ text }) =>
    /^List-Unsubscribe=One-Click$/i.test(text),
  );
  return { oneClick: takesPost ? find(/^https:\/\//i) : null, web: find(/^https?:\/\//i), mailto: find(/^mailto:./i) };
}
