// A name in Hebrew or Arabic would reorder the text next to it, so each name and each address is isolated.
import { noteOnDomain } from '../answers/domains.js';
import { isGroup, isMailbox, quoteIfNeeded, showEntry } from '../display/values.js';
import type { AddressPart } from '../../parts/address-part.js';
import type { HeaderPart } from '../../parts/header-part.js';
import { type Content, element, foreign, leftToRight, renderWording } from './dom.js';

const MAX_ENTRIES = 100;
const MAX_LENGTH = 600;

/** The local part and the domain stand apart too. If both ran right to left, they would change places. */
function renderAddress(email: string): HTMLElement {
  const at = email.lastIndexOf('@');
  const halves =
    at < 0 ? [leftToRight(email)] : [leftToRight(email.slice(0, at)), '@', leftToRight(email.slice(at + 1))];
  return element('bdi', 'address ltr', ...halves);
}

function renderMailbox({ name, email, domain }: AddressPart): Content[] {
  const address = renderAddress(email);
  const note = noteOnDomain(domain);
  return [
    ...(name === '' ? [address] : [foreign(quoteIfNeeded(name), MAX_LENGTH), ' <', address, '>']),
    note.length > 0 && element('span', 'spelling', ...renderWording(note)),
  ];
}

function renderEntry(part: HeaderPart): Content[] {
  if (isMailbox(part)) return renderMailbox(part);
  if (!isGroup(part)) return [foreign(showEntry(part), MAX_LENGTH)];
  const members = renderEntries(part.mailboxes);
  return [foreign(quoteIfNeeded(part.name), MAX_LENGTH), members.length > 0 ? ': ' : ':', ...members, ';'];
}

/** The mailboxes and groups of an address field. */
export function renderEntries(parts: readonly HeaderPart[], most = MAX_ENTRIES): Content[] {
  const entries = parts.slice(0, most).flatMap((part, index) => [index > 0 && ', ', ...renderEntry(part)]);
  return parts.length > most ? [...entries, element('span', 'quiet', ` and ${parts.length - most} more`)] : entries;
}
