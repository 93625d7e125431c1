// The codes that Microsoft documents under "Anti-spam message headers", "Spam confidence level" and "Bulk complaint level".
import type { Vote } from './finding.js';

/** A code's vote, and its meaning as a sentence without the full stop. */
export type Meaning = readonly [Vote, string];

/** SFV, the spam filtering verdict. */
export const VERDICTS: ReadonlyMap<string, Meaning> = new Map<string, Meaning>([
  ['SPM', ['junk', 'The filter marked it as spam']],
  ['NSPM', ['not-junk', 'The filter marked it as not spam']],
  ['BLK', ['junk', "It was blocked, because the sender is on the recipient's list of blocked senders"]],
  ['SKB', ['junk', "It was marked as spam, because the organization's policy blocks the sender or the domain"]],
  ['SKS', ['junk', 'It was marked as spam before the filter saw it, for example by a mail flow rule']],
  ['SFE', ['unfiltered', 'Filtering was skipped, because the recipient has listed the sender as trusted']],
  ['SKA', ['unfiltered', "Filtering was skipped, because the organization's policy allows the sender or the domain"]],
  ['SKN', ['unfiltered', 'It was let through before the filter saw it, for example by a mail flow rule']],
  // Microsoft has given this code two meanings over the years.
  ['SKI', ['unfiltered', 'Filtering was skipped, for example for an allowed IP address or for internal mail']],
  ['SKQ', ['junk', 'It was held in quarantine, and then released']],
]);

/** CAT, the kind of threat whose policy was applied. */
export const CATEGORIES: ReadonlyMap<string, string> = new Map([
  ['SPM', 'spam'],
  ['HSPM', 'spam, with high confidence'],
  ['OSPM', 'outbound spam'],
  ['BULK', 'bulk mail'],
  ['PHSH', 'phishing'],
  ['HPHSH', 'phishing, with high confidence'],
  ['HPHISH', 'phishing, with high confidence'],
  ['INTOS', 'phishing from inside the organization'],
  ['SPOOF', 'mail with a forged sender'],
  ['BIMP', 'mail that poses as a brand'],
  ['DIMP', 'mail that poses as a protected domain'],
  ['UIMP', 'mail that poses as a protected user'],
  ['GIMP', "mail that poses as one of the recipient's usual contacts"],
  ['MALW', 'malware'],
  ['AMP', 'malware'],
  ['FTBP', 'mail with a blocked type of attachment'],
  ['SAP', 'mail with an attachment that was found harmful'],
]);

/** The categories of phishing and malware. Microsoft looks for these even where a rule asks it to skip the filter. */
export const GRAVE_CATEGORY = /^(?:PHSH|HPHI?SH|INTOS|MALW|AMP|FTBP|SAP)$/;

/** The code of SFTY that any new sender gets. */
export const FIRST_CONTACT = '9.25';

/** SFTY, the reason for a warning to the reader. The organization's policy decides what happens to the message. */
export const SAFETY_TIPS: ReadonlyMap<string, string> = new Map([
  ['9.19', 'It looks like phishing, because its domain poses as a protected domain'],
  ['9.20', 'It looks like phishing, because its sender poses as a colleague or a protected user'],
  [FIRST_CONTACT, 'It got a tip about a first contact, because the recipient seldom gets mail from this sender'],
]);

/** SCL, the spam confidence level. Null for a value that Microsoft does not use. */
export function explainSpamLevel(level: string): Meaning | null {
  if (level === '-1') return ['unfiltered', 'The spam confidence level shows that filtering was skipped'];
  if (!/^\d$/.test(level)) return null;
  const rating = `The spam confidence level is ${level} of 9`;
  if (level <= '1') return ['not-junk', `${rating}, which means not spam`];
  // The cloud's filter never gives 2 to 4, and an Exchange server of one's own sets its own threshold.
  if (level <= '4') return [null, rating];
  // Only CAT tells the kinds of spam apart.
  return ['junk', `${rating}, which means spam`];
}

/** The bulk complaint level from which Microsoft's default policy treats mail as junk. */
export const BULK_THRESHOLD = 7;

/** BCL, the bulk complaint level. Null for a value that Microsoft does not use. */
export function explainBulkLevel(level: string): string | null {
  if (!/^\d$/.test(level)) return null;
  if (level === '0') return 'It is not from a bulk sender';
  const amount = level <= '3' ? 'few' : level <= '7' ? 'a mixed number of' : 'many';
  return `It is from a bulk sender that draws ${amount} complaints`;
}

const REASONS: readonly (readonly [RegExp, string, string])[] = [
  [/^000$/, 'fail', "DMARC failed, and the domain's policy asks to quarantine or reject such mail"],
  [/^001$/, 'fail', 'the domain publishes no authentication records, or only a weak policy'],
  [/^002$/, 'fail', 'an administrator has forbidden this sender to use the domain'],
  [/^010$/, 'fail', "DMARC failed under a strict policy, and the domain is one of the organization's own"],
  [/^601$/, 'fail', "the domain is one of the organization's own, and nothing vouches for the message"],
  [/^6\d\d$/, 'fail', 'nothing that Microsoft knows of the sender vouches for the message'],
  [/^100$/, 'pass', 'SPF or DKIM passed for a domain that matches From'],
  [/^101$/, 'pass', 'the domain in From signed the message with DKIM'],
  [/^102$/, 'pass', 'SPF passed for a domain that matches From'],
  [/^10[34]$/, 'pass', "the sending server's name in the DNS matches the domain in From"],
  [/^108$/, 'pass', 'DKIM failed only because a legitimate server on the way changed the body'],
  [/^109$/, 'pass', 'the domain has no DMARC record, but the message would have passed DMARC'],
  [/^111$/, 'pass', 'DMARC met an error, but the domain of SPF or DKIM matches From'],
  [/^112$/, 'pass', 'the look-up of the DMARC record timed out'],
  [/^115$/, 'pass', 'it comes from a Microsoft 365 organization that has the domain in From as its own'],
  [/^116$/, 'pass', "the sending server's name in the DNS matches the domain's mail server"],
  [/^130$/, 'pass', 'DMARC failed, but a trusted forwarder vouched for the message with ARC'],
  [/^70[1-4]$/, 'pass', 'the organization has had legitimate mail from these servers before'],
  [/^2\d\d$/, 'softpass', 'only indirect signs vouch for the sender'],
  [/^3\d\d$/, 'none', 'the message was not checked'],
  [/^905$/, 'none', 'the message came through other servers first, so DMARC was not enforced'],
  [/^[49]\d\d$/, 'none', 'the message bypassed the check'],
  [/^50[12]$/, '', 'the message is a valid bounce, so DMARC was not enforced'],
];

/** The reason of a `compauth` result. Null if the code is unknown, or if Microsoft documents it for another result. */
export function explainReason(result: string, reason: string): string | null {
  return REASONS.find(([code, goesWith]) => code.test(reason) && (goesWith === '' || goesWith === result))?.[2] ?? null;
}
