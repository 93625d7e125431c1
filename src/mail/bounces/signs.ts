// What the header of a message says about whether it is a bounce.
import { type AnyHeaderBlock, firstField, rawValues, subjectOf } from '../fields.js';
import { findAutomatic, findServerRole, isComplaint } from '../find-automatic.js';
import { ANY_PREFIX, skip } from '../subject-prefixes.js';
import { subjectTellsOfTrouble } from './wording.js';

const SERVER_FIELDS = ['X-MS-Exchange-Message-Is-Ndr', 'X-MDDSN-Message'];

/** Whether the body has parts, one of which may be a report. */
export function hasParts(headers: AnyHeaderBlock): boolean {
  return /^(?:multipart|message)\//.test(firstField(headers, 'Content-Type')?.value ?? '');
}

/** Whether the subject starts with "Re:", "Fwd:" or the like. */
export function isReplyOrForward(headers: AnyHeaderBlock): boolean {
  return skip(ANY_PREFIX, subjectOf(headers), 0) > 0;
}

/** `doubtful` is for a postmaster or a null sender with no other sign. People write in that way too. */
export function findBounceSign(headers: AnyHeaderBlock): 'certain' | 'doubtful' | null {
  if (isComplaint(headers)) return null;
  const { kind, field } = findAutomatic(headers) ?? {};
  const role = findServerRole(headers);
  if (role === 'daemon') return 'certain';
  const hasBounceSubject = !isReplyOrForward(headers) && subjectTellsOfTrouble(subjectOf(headers));
  if (kind !== 'bounce') return role === 'postmaster' && hasBounceSubject ? 'certain' : null;
  const hasServerField = SERVER_FIELDS.some((name) => rawValues(headers, name).length > 0);
  const isBySenderAlone = (field === 'From' || field === 'Return-Path') && !hasServerField;
  return isBySenderAlone && !hasBounceSubject ? 'doubtful' : 'certain';
}
