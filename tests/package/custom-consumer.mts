import {
  AbstractConsumer,
  builtInGrammars,
  createHeaderParser,
  formatHeader,
  HeaderPart,
  parseHeader,
  parseHeaders,
} from 'mime-header-parser';
import type { AddressHeader, BuiltInHeader, DateHeader, TextHeader, TokenIterator } from 'mime-header-parser';
import { addressparser } from 'mime-header-parser/compat';

class NumberConsumer extends AbstractConsumer {
  protected override getTokenSeparators() {
    return [/\D+/];
  }

  protected override getPartForToken(token: string, _isLiteral: boolean, tokens: TokenIterator) {
    return /\d/.test(token) ? new HeaderPart('number', token, tokens) : null;
  }
}

const parser = createHeaderParser({
  grammars: {
    'X-Sum': {
      consumer: (service) => new NumberConsumer(service.partFactory),
      result: (header) => ({ ...header, sum: header.parts.reduce((sum, part) => sum + Number(part.value), 0) }),
    },
    'X-Owner': builtInGrammars.address,
  },
});

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? never : true) : never;
const hasType =
  <Expected,>() =>
  <Actual,>(_: Actual, same: Same<Actual, Expected>) =>
    same;

hasType<number>()(parser.parseHeader('x-SUM', '1').sum, true);
hasType<AddressHeader>()(parser.parseHeader('x-owner', ''), true);
hasType<AddressHeader>()(parseHeader('FROM', ''), true);
hasType<TextHeader>()(parseHeader('X-Sum', ''), true);
hasType<BuiltInHeader>()(parseHeader(String('To'), ''), true);
hasType<DateHeader | undefined>()(parseHeaders('').get('Date'), true);
hasType<number | undefined>()(parser.parseHeaders('').get('X-Sum')?.sum, true);
formatHeader('To', parseHeader('To', 'a@x.test').mailboxes);
formatHeader('To', addressparser('a@x.test'));

console.log(`${parser.parseHeader('X-Sum', '1 + 2').sum} ${addressparser('a@x.test', { flatten: true })[0].address}`);
