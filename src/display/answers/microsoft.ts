// What Microsoft's filter has left in the header. Fields that end in -Untrusted are the sender's scan, and are never read.
import { isDoubtful } from '../../mail/doubtful.js';
import type { AnyHeaderBlock } from '../../mail/index.js';
import { type Placed, readFields } from '../fields.js';
import { quoted, say } from '../wording.js';
import { type Source, state } from './answer.js';
import type { Finding } from './finding.js';
import {
  BULK_THRESHOLD,
  CATEGORIES,
  explainBulkLevel,
  explainReason,
  explainSpamLevel,
  FIRST_CONTACT,
  GRAVE_CATEGORY,
  type Meaning,
  SAFETY_TIPS,
  VERDICTS,
} from './microsoft-codes.js';
import { findOwnResults, mayBeSenders } from './own-results.js';

type Report = Placed<'X-Forefront-Antispam-Report'>;

const filter = 'Microsoft';

const COMPAUTH_VERBS = new Map([
  ['pass', 'passed'],
  ['softpass', 'passed weakly'],
  ['fail', 'failed'],
  ['none', 'gave no result'],
]);

const codeOf = ({ params }: Report, key: string): string => params[key]?.toUpperCase() ?? '';
const isOutbound = (report: Report): boolean => codeOf(report, 'dir') === 'OUT';

function explain(meaning: Meaning | null | undefined, code: string, ...sources: Source[]): Finding[] {
  return meaning ? [{ filter, vote: meaning[0], statement: state(say`${meaning[1]} (${code}).`, ...sources) }] : [];
}

function readFolder(headers: AnyHeaderBlock): Finding[] {
  const [field] = readFields(headers, 'X-Microsoft-Antispam-Mailbox-Delivery');
  const folders = new Set(field?.raw.split(';').flatMap((pair) => /^dest:(.*)$/.exec(pair.trim())?.[1] ?? []));
  const [folder] = folders;
  if (!field || folders.size > 1 || (folder !== 'J' && folder !== 'I')) return [];
  const meaning: Meaning =
    folder === 'J' ? ['junk', 'It went to the junk folder'] : ['not-junk', 'It went to the inbox'];
  return explain(meaning, `dest:${folder}`, field).map((finding) => ({ ...finding, isDecisive: true, isFolder: true }));
}

function readReport(report: Report): Finding[] {
  const [verdict, category] = [codeOf(report, 'sfv'), codeOf(report, 'cat')];
  const threat = CATEGORIES.get(category);
  return [
    ...explain(VERDICTS.get(verdict), `SFV:${verdict}`, report).map((finding) => ({
      ...finding,
      isDecisive: verdict === 'SKQ',
    })),
    ...explain(threat ? ['junk', `It was classed as ${threat}`] : null, `CAT:${category}`, report),
  ];
}

function readSigns(report: Report): Finding[] {
  const safety = codeOf(report, 'sfty');
  const tip = SAFETY_TIPS.get(safety);
  const bulk = codeOf(report, 'srv') === 'BULK' ? 'It was found to be bulk mail, which is junk by default' : undefined;
  return [
    ...explain(bulk ? [null, bulk] : null, 'SRV:BULK', report).map((finding) => ({ ...finding, isWarning: true })),
    ...explain(tip ? [null, tip] : null, `SFTY:${safety}`, report).map((finding) => ({
      ...finding,
      isWarning: safety !== FIRST_CONTACT,
    })),
  ];
}

/** A request to skip the filter has no vote beside phishing or malware. */
function overruleSkipping(findings: Finding[], report: Report | undefined): Finding[] {
  const isGrave = report && GRAVE_CATEGORY.test(codeOf(report, 'cat'));
  if (!isGrave || !findings.some(({ vote }) => vote === 'unfiltered')) return findings;
  const why = say`Microsoft looks for phishing and malware even if spam filtering is skipped.`;
  return [
    ...findings.map((finding) => (finding.vote === 'unfiltered' ? { ...finding, vote: null } : finding)),
    { filter, vote: null, statement: state(why, report) },
  ];
}

function readSpamLevels(headers: AnyHeaderBlock, report: Report | undefined): Finding[] {
  const [own] = readFields(headers, 'X-MS-Exchange-Organization-SCL');
  const sourcesByLevel = new Map<string, Source[]>();
  const add = (level: string, source: Source): unknown =>
    sourcesByLevel.set(level, [...(sourcesByLevel.get(level) ?? []), source]);
  if (report) add(codeOf(report, 'scl'), report);
  if (own) add(own.raw.trim(), own);
  return [...sourcesByLevel].flatMap(([level, sources]) =>
    explain(explainSpamLevel(level), `SCL:${level}`, ...sources),
  );
}

/** X-Microsoft-Antispam names no direction, so it counts as part of the same scan as the nearest report. */
function readBulkLevel(headers: AnyHeaderBlock, reports: readonly Report[]): Finding[] {
  const [field] = readFields(headers, 'X-Microsoft-Antispam');
  if (!field || isDoubtful(field)) return [];
  const distance = ({ index }: Report): number => Math.abs(index - field.index);
  const [nearest] = reports.toSorted((one, other) => distance(one) - distance(other));
  const level = codeOf(field, 'bcl');
  const meaning = explainBulkLevel(level);
  if (!meaning || (nearest && isOutbound(nearest))) return [];
  return explain([null, meaning], `BCL:${level}`, field).map((finding) => ({
    ...finding,
    isAside: level === '0',
    isWarning: Number(level) >= BULK_THRESHOLD,
  }));
}

function readCompositeCheck(headers: AnyHeaderBlock): Finding[] {
  const [field] = findOwnResults(headers);
  const check = field?.results.find(({ method }) => method === 'compauth');
  const verb = check && COMPAUTH_VERBS.get(check.result);
  if (!field || !verb) return [];
  const { result, reason } = check;
  const why = explainReason(result, reason ?? '');
  const code = quoted(`compauth=${result}${reason && /^\d+$/.test(reason) ? ` reason=${reason}` : ''}`);
  const doubt = mayBeSenders(headers, field) ? ' The sender may have written this field.' : '';
  const wording = say`Microsoft's overall check of the sender ${verb}${why ? `: ${why}` : ''} (${code}).${doubt}`;
  return [
    { filter, vote: null, statement: state(wording, field), isAside: result === 'pass', isWarning: result === 'fail' },
  ];
}

/** What the recipient's Microsoft filter says. A report with `DIR:OUT` is the sender's own scan, and is ignored. */
export function readMicrosoft(headers: AnyHeaderBlock): Finding[] {
  const reports = readFields(headers, 'X-Forefront-Antispam-Report');
  const inbound = reports.find((report) => !isOutbound(report));
  const report = inbound && !isDoubtful(inbound) ? inbound : undefined;
  const findings = [
    ...readFolder(headers),
    ...overruleSkipping([...(report ? readReport(report) : []), ...readSpamLevels(headers, report)], report),
    ...(report ? readSigns(report) : []),
    ...readBulkLevel(headers, reports),
    ...readCompositeCheck(headers),
  ];
  return findings.every(({ isAside }) => isAside) ? [] : findings;
}
