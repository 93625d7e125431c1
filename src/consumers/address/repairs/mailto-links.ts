// Repair: a mailto: link stands for its address. Every replacement is as long as its link, so offsets hold.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import type { DefectReporter } from '../../../diagnostics/defect.js';
import { maskEnclosed } from '../../helpers/mask.js';

const MAILTO = /([<[(]?)\bmailto:([^\s?<>[\]();]*)(\?[^\s<>[\]();,]*)?([>\])]?)/gi;

function decodePercents(text: string): string {
  // Only what an address can hold; decoded text must not become list syntax.
  return text.replace(/%(?:2[1356-7abdf]|3[df]|40|5f|7e)/gi, decodeURIComponent);
}

function unwrapMailto(
  link: string,
  open: string,
  target: string,
  _query: string | undefined,
  close: string,
  offset: number,
  text: string,
): string {
  // A link may list several addresses, so the target takes in the links that follow after a comma.
  const address = decodePercents(target).replace(/,mailto:/gi, ',       ');
  if (!open || !close)
    return (open + address.padStart(address.length + 'mailto:'.length)).padEnd(link.length - close.length) + close;
  // Outlook echoes a linked address: ann@example.com<mailto:ann@example.com>.
  const before = text
    .slice(Math.max(offset - address.length - 2, 0), offset)
    .trimEnd()
    .toLowerCase();
  const start = before.length - address.length;
  const isEcho = before.endsWith(address.toLowerCase()) && !/[\w.+-]/.test(before.charAt(start - 1));
  return isEcho ? ' '.repeat(link.length) : `<${address.padStart(link.length - 2)}>`;
}

/** Replaces every link in the text by its address, and reports nothing. */
export function unwrapAllLinks(text: string): string {
  return text.replace(MAILTO, unwrapMailto);
}

/** Replaces and reports the links in a field's value. `mailto:a@x;` stays, because that is a well-formed group. */
export function unwrapLinks(value: string, reporter: DefectReporter): string {
  if (!value.includes(':') || !/mailto:/i.test(value)) return value;
  const masked = maskEnclosed(value);
  const lastSemicolon = masked.lastIndexOf(';');
  let unwrapped = '';
  let position = 0;
  for (const { 0: link, 1: open = '', 2: target = '', 3: query, 4: close = '', index } of masked.matchAll(MAILTO)) {
    const end = index + link.length;
    const isGroup = open === '' && lastSemicolon >= end;
    if (!target.includes('@') || isGroup || !value.startsWith(link, index)) continue;
    reporter.report(ADDRESS_DEFECTS.mailtoLink, { start: index, end });
    unwrapped += value.slice(position, index) + unwrapMailto(link, open, target, query, close, index, value);
    position = end;
  }
  return unwrapped + value.slice(position);
}
