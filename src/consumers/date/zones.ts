// zone     = ("+" / "-") 4DIGIT / obs-zone   (RFC 5322 sections 3.3 and 4.3)
// obs-zone = "UT" / "GMT" / "EST" / "EDT" / "CST" / "CDT" / "MST" / "MDT" / "PST" / "PDT" / military letter
import { DATE_DEFECTS } from '../../diagnostics/catalog/date.js';
import type { DefectType } from '../../diagnostics/defect.js';

/** An offset east of UTC, and what was wrong with its spelling. */
export interface Zone {
  readonly offsetMinutes: number;
  readonly defect: DefectType | null;
}

const OBSOLETE_HOURS = new Map(
  Object.entries({ ut: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 }),
);

// Names with one usual meaning in mail. IST and AST have several, and are left out.
// prettier-ignore
const COMMON_HOURS = new Map(Object.entries({
  utc: 0, wet: 0, west: 1, bst: 1, cet: 1, met: 1, mez: 1, cest: 2, mest: 2, mesz: 2, eet: 2, sast: 2, eest: 3, msk: 3,
  msd: 4, hkt: 8, sgt: 8, awst: 8, jst: 9, kst: 9, acst: 9.5, aest: 10, acdt: 10.5, aedt: 11, nzst: 12, nzdt: 13,
  ndt: -2.5, brt: -3, adt: -3, nst: -3.5, akdt: -8, akst: -9, hst: -10,
}));

/** A numeric offset, also as `GMT+2` or `+02:00`. */
export const NUMERIC_ZONE = /(?:(?<=^|\s)(?:gmt|utc?)?\+?)([+-]) ?(\d\d?):?(\d\d)?(?![\d:])/;

// An offset that is a word by itself: `-0700` or `GMT+0200`, and then also `GMT+2` or `+02:00`.
const FOUR_DIGIT_WORD = /(?<!\S)(?:gmt|utc?)?([+-])([01]\d|2[0-3])([0-5]\d)(?!\S)/;
const OFFSET_WORD = /(?<!\S)(?:gmt|utc?)?([+-])(\d\d?):?(\d\d)?(?!\S)/;
// No zone is more than 14 hours from UTC. A larger number is junk, or a year.
const UNSIGNED_OFFSET = /^()(0\d|1[0-4])(\d\d)\b/;
// Windows spells a zone out. Every word of the name counts: "AUS Eastern Standard Time" is not in America.
const LONG_NAME = /(?<![a-z.])((?:[a-z]+\.? )+?)(standard|daylight) time/;
const AMERICAN_REGION = /^(?:us )?(eastern|central|mountain|pacific) $/;
const LAST_NAME = /(?<![a-z])[a-z]{2,}(?: dst)?$/;
// A lone letter, but not the start of `H0500` or `W. Europe`.
const MILITARY_LETTER = /^(?:[a-ik-y]$|z(?![a-z\d]))/;
// UTC with an offset that could not be read, as in `GMT0500`.
const UNREADABLE_OFFSET = /^(?:gmt|utc?|z)[+-]*0*[1-9]/;
const UNKNOWN: Zone = { offsetMinutes: 0, defect: DATE_DEFECTS.unknownZone };

function fromDigits(match: RegExpExecArray | null): Zone | null {
  if (!match) return null;
  const hours = Number(match[2]);
  const minutes = Number(match[3] ?? 0);
  if (hours > 23 || minutes > 59) return UNKNOWN;
  const magnitude = hours * 60 + minutes;
  return { offsetMinutes: match[1] === '-' ? 0 - magnitude : magnitude, defect: null };
}

function fromName(text: string): Zone {
  if (UNREADABLE_OFFSET.test(text)) return UNKNOWN;
  const name = /^[a-z]*/.exec(text)?.[0] ?? '';
  // RFC 822 gave the military letters the wrong sign, so they all count as UTC.
  const obsolete = MILITARY_LETTER.test(text) ? 0 : OBSOLETE_HOURS.get(name);
  if (obsolete !== undefined) return { offsetMinutes: obsolete * 60, defect: DATE_DEFECTS.obsoleteDate };
  const common = COMMON_HOURS.get(name);
  if (common === undefined) return UNKNOWN;
  return {
    offsetMinutes: (text.startsWith(`${name} dst`) ? common + 1 : common) * 60,
    defect: DATE_DEFECTS.irregularDate,
  };
}

/** Repair: reads a name such as `Pacific Daylight Time`. Null if the text has no known name of that form. */
function fromLongName(text: string): Zone | null {
  const [, region, season] = LONG_NAME.exec(text) ?? [];
  if (region === undefined || season === undefined) return null;
  const american = AMERICAN_REGION.exec(region)?.[1];
  if (american) return fromName(`${american.charAt(0)}${season.charAt(0)}t`);
  if (region === 'gmt ') return fromName(season === 'daylight' ? 'bst' : 'gmt');
  // In "West Asia Standard Time", the first word is not the zone WEST.
  return region.startsWith('west ') ? UNKNOWN : null;
}

/** Repair: finds a known zone name at the end of the text, after junk such as `-0-100`. */
function findNameAfterJunk(text: string): Zone | null {
  const last = LAST_NAME.exec(text);
  const startsWithName = /^[a-z]{2}/.test(text) && fromName(text) !== UNKNOWN;
  const zone = fromLongName(text) ?? (last && !startsWithName ? fromName(last[0]) : UNKNOWN);
  return zone === UNKNOWN ? null : zone;
}

/** Reads the zone from the lower-case text after the time. The most regular spelling wins, so junk cannot hide a zone. */
export function readZone(text: string): Zone {
  if (text === '') return { offsetMinutes: 0, defect: DATE_DEFECTS.missingZone };
  return (
    fromDigits(FOUR_DIGIT_WORD.exec(text) ?? OFFSET_WORD.exec(text)) ??
    findNameAfterJunk(text) ??
    fromDigits(NUMERIC_ZONE.exec(text) ?? UNSIGNED_OFFSET.exec(text)) ??
    fromLongName(text) ??
    fromName(text)
  );
}
