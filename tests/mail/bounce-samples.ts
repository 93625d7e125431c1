export const DAEMON = 'From: MAILER-DAEMON@mx.test\nTo: crew@home.test';
export const ORIGINAL = 'From: crew@home.test\nTo: list@x.test\nMessage-ID: <m1@home.test>';

export const part = (type, content, more = '') => `Content-Type: ${type}\n${more}\n${content}`;
export const multipart = (subtype, ...parts) =>
  part(`multipart/${subtype}; boundary=b`, `${parts.map((text) => `--b\n${text}\n`).join('')}--b--\n`);

/** The fields of one recipient in a report. */
export const entry = (address, diagnostic?, status = '5.0.0', action = 'failed') =>
  `Final-Recipient: rfc822; ${address}\nAction: ${action}\nStatus: ${status}\n${diagnostic ? `Diagnostic-Code: smtp; ${diagnostic}\n` : ''}`;
export const statusPart = (...entries) =>
  part('message/delivery-status', ['Reporting-MTA: dns; mx.test\n', ...entries].join('\n'));
export const returned = (body = 'Hello', header = ORIGINAL) => part('message/rfc822', `${header}\n\n${body}`);
export const withReport = (entries, notice = 'Sorry.', body?) =>
  `${DAEMON}\n${multipart('report', part('text/plain', notice), statusPart(...[entries].flat()), returned(body))}`;
