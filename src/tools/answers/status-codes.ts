// The most common status codes of RFC 3463 and RFC 7372, by their last two numbers.
const MEANINGS = new Map([
  ['1.1', 'the mailbox does not exist'],
  ['1.2', "the recipient's domain does not exist or takes no mail"],
  ['1.3', "the recipient's address is malformed"],
  ['1.6', 'the mailbox has moved and left no new address'],
  ['1.7', "the sender's address is malformed"],
  ['1.8', "the sender's domain does not exist or takes no mail"],
  ['2.1', 'the mailbox is disabled'],
  ['2.2', 'the mailbox is full'],
  ['2.3', 'the message is too large for the mailbox'],
  ['3.1', "the server's storage is full"],
  ['3.2', 'the server is not taking mail'],
  ['3.4', 'the message is too large for the server'],
  ['4.1', 'the server did not answer'],
  ['4.2', 'the connection broke'],
  ['4.3', 'a directory such as the DNS could not be reached'],
  ['4.4', 'no route to the recipient was found'],
  ['4.6', 'the message went round in a loop'],
  ['4.7', 'the time allowed for delivery ran out'],
  ['7.1', 'a policy or a filter refused the message'],
  ['7.23', 'the SPF check failed'],
  ['7.25', "the sending server's name in the DNS did not check out"],
  ['7.26', 'several authentication checks failed'],
]);

/** What a status such as `5.1.1` stands for. Null for a code that tells too little, or that servers use differently. */
export function explainStatus(status: string): string | null {
  return (/^[45]\./.test(status) ? MEANINGS.get(status.slice(2)) : null) ?? null;
}
