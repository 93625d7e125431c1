// Changes one construct of the built-in address tree: Mailman's archives write "ann at example.com".
import { AddressConsumer, AddressEmailConsumer, createHeaderParser } from 'mime-header-parser';

const SPELLED_OUT = { code: 'spelled-out-at', severity: 'invalid', message: 'The @ is spelled out' };

const withSpelledOutAt = (Consumer) =>
  class extends Consumer {
    processParts(parts, tokens) {
      // Words next to an angle address are its name, and stay as they are.
      const isName = parts.some(({ kind }) => kind === 'address' || kind === 'group');
      return super.processParts(isName ? parts : parts.map((part) => this.restoreAt(part, tokens)), tokens);
    }

    restoreAt(part, tokens) {
      const match = part.kind === 'token' && /^(\S+) at ([^\s.]+\.\S+)$/.exec(part.value);
      if (!match) return part;
      tokens.report(SPELLED_OUT, part);
      return this.partFactory.newToken(`${match[1]}@${match[2]}`, part);
    }
  };

const parser = createHeaderParser({
  consumers: { address: withSpelledOutAt(AddressConsumer), addressEmail: withSpelledOutAt(AddressEmailConsumer) },
});
const value = process.argv[2] ?? 'ann at example.com (Ann Reed), Bo at Home <bo@example.org>';
const { mailboxes, defects } = parser.parseHeader('From', value);
for (const { name, email } of mailboxes) console.log(`${name} <${email}>`);
console.log(defects.map(({ code }) => code));
