// Each reason for a bounce in plain words, and what to do about it.
import type { BouncedRecipient, BounceReason } from '../../mail/index.js';

const ASK = 'Show this bounce to your own mail administrator.';

const REASONS: Readonly<Record<BounceReason, readonly [meaning: string, advice: string]>> = {
  'no-mailbox': ['The mailbox does not exist, or has moved.', 'Check the spelling of the address.'],
  'no-domain': ['The domain does not exist, or takes no mail.', 'Check the spelling after the @.'],
  disabled: ['The mailbox is switched off.', 'Ask the recipient for another address.'],
  full: ['The mailbox is full.', 'Wait and send it again, or tell the recipient in another way.'],
  'too-large': ['The message is too large.', 'Send a smaller file, or a link to it.'],
  authentication: ['The sender failed a check such as SPF, DKIM, DMARC or reverse DNS.', ASK],
  refused: ['A filter or a rule refused the message or its sender.', ASK],
  unreachable: [
    'A server could not be reached, or could not take the message.',
    'Wait and send it again. If that fails too, ask your own mail administrator.',
  ],
};

/** Why a message did not arrive, and what its sender should do next. */
export function explainReason({ reason, action, hard, address, finalAddress }: BouncedRecipient): string {
  const [meaning, advice] = reason ? REASONS[reason] : ['The reason is unknown.', ASK];
  if (action === 'delayed') return `${meaning} Wait, and do not send it again yet.`;
  const forwarding = hard && address !== finalAddress ? ' If it is right, the forwarding is at fault.' : '';
  return `${meaning} ${advice}${forwarding}`;
}
