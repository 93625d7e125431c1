// Was it treated as junk, and why?
import type { AnyHeaderBlock } from '../../mail/index.js';
import { listOf, say, type Wording } from '../wording.js';
import { type Answer, type Outcome, state, type Statement } from './answer.js';
import type { Finding } from './finding.js';
import { readMicrosoft } from './microsoft.js';
import { readScores } from './scores.js';

function findVoters(findings: readonly Finding[]): Finding[] {
  const decisive = findings.find(({ isDecisive }) => isDecisive);
  if (decisive) return [decisive];
  const voters = findings.filter(({ vote }) => vote !== null);
  const hasBetter = findings.some(({ vote, isWarning, mayBeSenders }) => !mayBeSenders && (vote !== null || isWarning));
  // Any sender can call its own mail "not spam".
  return hasBetter ? voters.filter(({ vote, mayBeSenders }) => !(mayBeSenders && vote === 'not-junk')) : voters;
}

function judge(findings: readonly Finding[]): Outcome {
  const votes = new Set(findings.map(({ vote }) => vote));
  if (votes.has('junk')) return votes.size > 1 ? 'disputed' : 'junk';
  return votes.has('not-junk') ? 'not-junk' : votes.has('unfiltered') ? 'unfiltered' : 'unknown';
}

function summarize(outcome: Outcome, findings: readonly Finding[]): Wording {
  const agreeing = findings.filter(({ vote }) => vote === outcome);
  const filters = listOf([...new Set(agreeing.map(({ filter }) => filter))].map((filter) => [filter]));
  if (outcome === 'junk') return say`Yes, according to ${filters}.`;
  if (outcome === 'not-junk') return say`No, according to ${filters}.`;
  if (outcome === 'unfiltered') return say`According to ${filters}, spam filtering was skipped.`;
  return outcome === 'disputed' ? say`The fields disagree.` : say`The header gives no verdict, only these signs.`;
}

function describeMissingReason(findings: readonly Finding[]): Statement[] {
  const against = findings.filter(({ vote, isWarning }) => vote === 'junk' || isWarning);
  const [only] = against;
  if (against.length > 1 || !only?.isFolder) return [];
  const advice = say`No field says why. Look at the mailbox's own rules and at its blocked senders.`;
  return [state(advice, ...only.statement.fields)];
}

/** What the spam filters say. Null if no filter has left anything that tells. */
export function answerJunk(headers: AnyHeaderBlock): Answer | null {
  const findings = [...readMicrosoft(headers), ...readScores(headers)];
  if (findings.length === 0) return null;
  const voters = findVoters(findings);
  const outcome = judge(voters);
  const sources = (voters.length > 0 ? voters : findings).flatMap(({ statement }) => statement.fields);
  return {
    topic: 'junk',
    question: 'Was it treated as junk, and why?',
    outcome,
    summary: state(summarize(outcome, voters), ...new Map(sources.map((source) => [source.index, source])).values()),
    details: [...findings.map(({ statement }) => statement), ...describeMissingReason(findings)],
  };
}
