// What the page has left out of the input.
import type { Wording } from '../display/wording.js';
import { type Content, element, foreign, renderWording } from './dom.js';
import type { PageMessage } from './message.js';

const MAX_SKIPPED_LENGTH = 20_000;
// The parser keeps skipped lines in the block's `raw`, each behind a bar.
const BAR = /^ ?\| /gm;

function renderSkipped({ block, defects }: PageMessage): Content {
  const start = block.fields[0]?.start ?? 0;
  // The "From " line of an mbox also stands above the first field, but it has no defect.
  if (!defects.some((defect) => defect.start < start)) return null;
  const text = block.raw.slice(0, start).replace(BAR, '').trimEnd();
  const count = text.split('\n').length;
  return element(
    'details',
    'notice skipped',
    element(
      'summary',
      '',
      count === 1 ? '1 line above the header was skipped' : `${count} lines above the header were skipped`,
    ),
    element('pre', '', foreign(text, MAX_SKIPPED_LENGTH)),
  );
}

/** The notices that stand between the input and the report: `first`, and then the message's own. */
export function renderNotices(first: readonly Wording[], message: PageMessage | null): Content[] {
  const notices = [...first, ...(message?.notices ?? [])];
  return [
    ...notices.map((notice) => element('p', 'notice', ...renderWording(notice))),
    message && renderSkipped(message),
  ];
}
