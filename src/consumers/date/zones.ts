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

const LONG_NAME = /^(eastern|central|mountain|pacific) (standard|daylight) time/;
const UNKNOWN: Zone = { offsetMinutes: 0, defect: DATE_DEFECTS.unknownZone };

function fromDigits(sign: string, hours: string, minutes: string, defect: DefectType | null): Zone {
  if (Number(hours) > 23 || Number(minutes) > 59) return UNKNOWN;
  const magnitude = Number(hours) * 60 + Number(minutes);
  return { offsetMinutes: sign === '-' ? 0 - magnitude : magnitude, defect };
}

function fromName(text: string): Zone {
  const long = LONG_NAME.exec(text);
  const name = long ? `${long[1]?.charAt(0) ?? ''}${long[2]?.charAt(0) ?? ''}t` : (/^[a-z]*/.exec(text)?.[0] ?? '');
  // RFC 822 gave the military letters the wrong sign, so they all count as UTC.
  const obsolete = /^[a-ik-z]$/.test(name) ? 0 : OBSOLETE_HOURS.get(name);
  if (obsolete !== undefined) return { offsetMinutes: obsolete * 60, defect: DATE_DEFECTS.obsoleteDate };
  const common = COMMON_HOURS.get(name);
  if (common === undefined) return UNKNOWN;
  return {
    offsetMinutes: (text.startsWith(`${name} dst`) ? common + 1 : common) * 60,
    defect: DATE_DEFECTS.irregularDate,
  };
}

/** Reads the zone from what follows the time, in lower case. A number beats a name. */
export function readZone(text: string): Zone {
  if (text === '') return { offsetMinutes: 0, defect: DATE_DEFECTS.missingZone };
  const numeric = NUMERIC_ZONE.exec(text) ?? /^()(\d\d)(\d\d)\b/.exec(text);
  return numeric ? fromDigits(numeric[1] ?? '', numeric[2] ?? '', numeric[3] ?? '0', null) : fromName(text);
}
