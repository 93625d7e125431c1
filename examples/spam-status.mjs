// A new grammar: SpamAssassin's X-Spam-Status.
import { AbstractConsumer, createHeaderParser, HeaderPart } from 'mime-header-parser';

class SpamStatusConsumer extends AbstractConsumer {
  getTokenSeparators() {
    // White space parts the settings, unless it follows a comma in the list of tests.
    return [/\s(?<![,\s]\s)\s*/, /,\s+(?=\w+=)/];
  }

  getPartForToken(token) {
    const [, name = 'verdict', value] = /^(?:(\w+)=)?([^]*)$/.exec(token.replace(/^,|\s/g, ''));
    return new HeaderPart(name, value);
  }
}

const spamStatus = {
  consumer: (service) => new SpamStatusConsumer(service.partFactory, [service.get('comment')]),
  result(header) {
    const { verdict, score, tests } = Object.fromEntries(header.parts.map(({ kind, value }) => [kind, value]));
    return { ...header, isSpam: verdict === 'Yes', score: Number(score), tests: tests?.split(',') ?? [] };
  },
};

const parser = createHeaderParser({ grammars: { 'X-Spam-Status': spamStatus } });
const value = 'Yes, score=7.3 required=5.0 tests=BAYES_99,\r\n\tHTML_MESSAGE autolearn=no';
const { isSpam, score, tests } = parser.parseHeader('X-Spam-Status', value);
console.log({ isSpam, score, tests });
