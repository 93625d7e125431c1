// Changes one construct of the built-in address tree: Mailman's archives write "ann at example.com".
import { AddressConsumer, createHeaderParser } from 'mime-header-parser';

const SPELLED_OUT = { code: 'spelled-out-at', severity: 'invalid', message: 'The @ is spelled out' };

class MailmanAddressConsumer extends AddressConsumer {
  getPartForToken(token, isLiteral, tokens) {
    const part = super.getPartForToken(token, isLiteral, tokens);
    const match = /^(\S+) at ([^\s.]+\.\S+)$/.exec(part?.value ?? '');
    if (!match) return part;
    tokens.report(SPELLED_OUT, part);
    return this.partFactory.newToken(`${match[1]}@${match[2]}`, part);
  }
}

const parser = createHeaderParser({ consumers: { address: MailmanAddressConsumer } });
const { mailboxes, defects } = parser.parseHeader('From', 'ann at example.com (Ann Reed), Bo at Home <bo@example.org>');
for (const { name, email } of mailboxes) console.log(`${name} <${email}>`);
console.log(defects.map(({ code }) => code));
