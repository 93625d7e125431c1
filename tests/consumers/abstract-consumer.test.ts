import {
  AbstractConsumer,
  CommentConsumer,
  ConsumerService,
  HeaderLimitError,
  HeaderPart,
  HeaderPartFactory,
  HeaderSyntaxError,
  MimeLiteralPartFactory,
  parseAddressList,
} from '../../src';
import { partsOf, sourceOf } from '../support/results';

const factory = new MimeLiteralPartFactory();

class Words extends AbstractConsumer {
  getTokenSeparators() {
    return [/\s+/];
  }
}

class Braces extends AbstractConsumer {
  getTokenSeparators() {
    return ['\\{', /\}/];
  }
  isStartToken(token) {
    return token === '{';
  }
  isEndToken(token) {
    return token === '}';
  }
  processParts(parts) {
    return [new HeaderPart('braces', parts.join(''))];
  }
}

const wordsAround = (consumer) => new Words(factory, [consumer]);

describe('the default hooks', () => {
  test('decode text, turn white space into one space, and mark escapes as literal', () => {
    const parsed = new Words(factory).parse('=?utf-8?q?=C3=A9?= \r\n a\\ b');
    expect(partsOf(parsed)).toEqual([
      ['literal', 'é'],
      ['token', ' '],
      ['literal', 'a'],
      ['literal', ' '],
      ['literal', 'b'],
    ]);
  });

  test('drop empty parts', () => {
    expect(new Words(factory).parse('=?utf-8?q??=').parts).toEqual([]);
  });

  test('hand over at a start token, and step over both delimiters', () => {
    expect(partsOf(wordsAround(new Braces(factory)).parse('a{b  c}d'))).toEqual([
      ['literal', 'a'],
      ['braces', 'b  c'],
      ['literal', 'd'],
    ]);
  });

  test('leave an end token that the parent shares to the parent', () => {
    const inner = new (class extends Braces {
      getTokenSeparators = () => [/!/, /\}/];
      isStartToken = (token) => token === '!';
    })(factory);
    const parsed = wordsAround(new Braces(factory, [inner])).parse('{a!b}c');
    expect(partsOf(parsed)).toEqual([
      ['braces', 'ab'],
      ['literal', 'c'],
    ]);
  });

  test('start a root again after its end token', () => {
    expect(new Braces(factory).parse('a}b').parts.map(String)).toEqual(['a', 'b']);
  });
});

describe('overriding', () => {
  test.each([
    'getTokenParts',
    'getConsumerTokenParts',
    'advanceToNextToken',
    'parseTokensIntoParts',
    'getPartForToken',
    'processParts',
    'isEndToken',
    'cleanValue',
  ])('%s is called, and its default works through super', (hook) => {
    const consumer = wordsAround(new Braces(factory));
    const spy = jest.spyOn(consumer, hook);
    expect(consumer.parse('a {b}').parts.map(String)).toEqual(['a', ' ', 'b']);
    expect(spy).toHaveBeenCalled();
  });

  test('getTokenSplitPattern decides the tokens', () => {
    const consumer = new (class extends AbstractConsumer {
      getTokenSplitPattern = () => /and/i;
    })(factory);
    expect(consumer.splitRawValue('a AND b')).toEqual(['a ', 'AND', ' b']);
  });

  test("a parent class's boundaries lapse when isStartToken changes", () => {
    class HashComment extends CommentConsumer {
      getTokenSeparators = () => [/#/, /\)/];
      isStartToken(token) {
        return token === '#';
      }
    }
    expect(partsOf(wordsAround(new HashComment(factory)).parse('#a)'))).toEqual([['comment', 'a']]);
  });

  test('cleanValue must keep the length', () => {
    class Trimming extends Words {
      cleanValue = (value) => value.trim();
    }
    expect(() => new Trimming(factory).parse(' a')).toThrow("Trimming.cleanValue must keep the value's length");
  });
});

describe('offsets', () => {
  test('a part made without a span gets that of its token or construct', () => {
    class Bare extends Words {
      getPartForToken = (token) => new HeaderPart('word', token);
    }
    const parsed = new Bare(factory, [new Braces(factory)]).parse('ab {c d}\\e');
    expect(parsed.parts.map((part) => sourceOf(parsed, part))).toEqual(['ab', ' ', '{c d}', '\\e']);
  });

  test('a reported defect points at the current token, and counts for strict', () => {
    class Picky extends Words {
      getPartForToken(token, _isLiteral, tokens) {
        if (token === 'bad') tokens.report({ code: 'bad', severity: 'invalid', message: 'Bad' });
        return null;
      }
    }
    expect(new Picky(factory).parse('a bad').defects).toEqual([
      { code: 'bad', severity: 'invalid', message: 'Bad', start: 2, end: 5 },
    ]);
    expect(() => new Picky(factory).parse('a bad', { strict: true })).toThrow(HeaderSyntaxError);
  });
});

describe('the tree', () => {
  test('lists each consumer and separator once, although it has loops', () => {
    const root = new ConsumerService().get('addressBase');
    expect(
      root
        .getAllConsumers()
        .map((consumer) => consumer.constructor.name)
        .sort(),
    ).toEqual(
      ['AddressBase', 'Address', 'AddressEmail', 'AddressGroup', 'Comment', 'QuotedString'].map(
        (name) => `${name}Consumer`,
      ),
    );
    expect(root.getAllTokenSeparators().filter((source) => source === ';')).toHaveLength(1);
  });

  test('builds its pattern once, and again when a consumer below gains one', () => {
    const below = new Words(factory);
    const root = wordsAround(below);
    const pattern = root.getTokenSplitPattern();
    expect(root.splitRawValue(' a{b')).toEqual([' ', 'a{b']);
    new Words(factory).addSubConsumer(new Braces(factory));
    expect(root.getTokenSplitPattern()).toBe(pattern);
    below.addSubConsumer(new Braces(factory));
    expect(root.splitRawValue(' a{b')).toEqual([' ', 'a', '{', 'b']);
  });

  test('can be entered again in the middle of a parse', () => {
    class Nested extends Words {
      getPartForToken(token) {
        return new HeaderPart(
          'word',
          token.includes('_') ? this.parse(token.replace('_', ' ')).parts.join('|') : token,
        );
      }
    }
    expect(new Nested(factory).parse('a_b c').parts.map(String)).toEqual(['a| |b', ' ', 'c']);
  });

  test('tells the logger of each hand-over', () => {
    const logger = { debug: jest.fn() };
    parseAddressList('<a@b>', { logger });
    expect(logger.debug.mock.calls.flat()).toEqual([
      'AddressBaseConsumer hands over to AddressConsumer at offset 0',
      'AddressConsumer hands over to AddressEmailConsumer at offset 0',
      'AddressEmailConsumer returns to AddressConsumer at offset 4',
      'AddressConsumer returns to AddressBaseConsumer at offset 5',
    ]);
  });
});

describe('policing', () => {
  test('names a consumer that stays on its token', () => {
    class Stuck extends Words {
      advanceToNextToken() {}
    }
    expect(() => new Stuck(factory).parse('a')).toThrow('Stuck made no progress at offset 0');
  });

  test('names a consumer that hands over to itself on the spot', () => {
    class Endless extends AbstractConsumer {
      isStartToken = () => true;
      keepsStartToken = () => true;
    }
    const endless = new Endless(factory);
    expect(() => endless.addSubConsumer(endless).parse('a')).toThrow('Endless made no progress');
  });

  test('names a consumer that gives everything back', () => {
    class Shy extends Braces {
      processParts(parts, tokens) {
        tokens.resumeAt(tokens.consumerStart);
        return parts;
      }
    }
    expect(() => wordsAround(new Shy(factory)).parse('a{b}')).toThrow('Shy made no progress at offset 1');
  });

  test.each([
    [/x*/, 'matches the empty string'],
    [/(?=b)/, 'matches the empty string'],
    ['(', 'is not a valid regex source'],
    [/x/m, 'has flags other than i'],
    [/(?<one>x)\k<one>/i, 'has both the i flag and a back-reference'],
    [/(x)\1/, 'has a numbered back-reference'],
    [7, 'is neither a regex nor a string'],
  ])('names the consumer with the separator %p', (separator, problem) => {
    class Faulty extends AbstractConsumer {
      getTokenSeparators = () => [separator];
    }
    expect(() => wordsAround(new Faulty(factory)).parse('ab')).toThrow(`Faulty has a separator that ${problem}`);
  });

  test.each([[false], [true]])('limits the depth of any consumer (keepsStartToken: %p)', (keeps) => {
    class Nesting extends Braces {
      keepsStartToken = () => keeps;
      isStartToken = (token, tokens) => token === '{' && (!keeps || tokens.start > tokens.consumerStart);
    }
    const nesting = new Nesting(factory);
    const root = wordsAround(nesting.addSubConsumer(nesting));
    expect(root.parse('a{{{b', { maxDepth: 3 }).parts).toHaveLength(2);
    expect(() => root.parse(`a${'{'.repeat(1000)}`)).toThrow(HeaderLimitError);
  });

  test('refuses wrong constructor arguments', () => {
    expect(() => new Words()).toThrow('partFactory must be a HeaderPartFactory');
    expect(() => new Words(new HeaderPartFactory(), [{}])).toThrow('A sub-consumer must be an AbstractConsumer');
  });
});

describe('getBoundaries', () => {
  const bounded = (start, end, asked) =>
    class extends AbstractConsumer {
      getTokenSeparators() {
        return [start, end];
      }
      getBoundaries() {
        return { start, end };
      }
      isStartToken(token) {
        asked.push(token);
        return token === start;
      }
      isEndToken(token) {
        asked.push(token);
        return token === end;
      }
      processParts(parts) {
        return [new HeaderPart('bounded', parts.join(''))];
      }
    };
  const read = (Consumer, value) => partsOf(wordsAround(new Consumer(factory)).parse(value));

  test('limits the tokens that a consumer is asked about', () => {
    const asked = [];
    expect(read(bounded('<', '>', asked), 'a <b c> d')).toContainEqual(['bounded', 'b c']);
    expect(new Set(asked)).toEqual(new Set(['<', '>']));
  });

  test.each([
    ['«', '»'],
    ['🔒', '🔓'],
  ])('may name %s and %s', (start, end) => {
    expect(read(bounded(start, end, []), `a ${start}b${end} c`)).toContainEqual(['bounded', 'b']);
  });

  test('does not bind a subclass that overrides the hook alone', () => {
    class StartsAtWord extends bounded('<', '>', []) {
      isStartToken(token) {
        return token === 'begin';
      }
    }
    expect(read(StartsAtWord, 'a begin b> c')).toContainEqual(['bounded', ' b']);
  });
});

test.each([
  ['processParts', undefined, 'Forgetful.processParts must be an array of parts'],
  ['processParts', new HeaderPart('one', 'a'), 'Forgetful.processParts must be an array of parts'],
  ['parseTokensIntoParts', undefined, 'Forgetful.processParts or parseTokensIntoParts must be an array of parts'],
])('a %s that returns %p is named with its consumer', (hook, result, message) => {
  class Forgetful extends AbstractConsumer {
    [hook]() {
      return result;
    }
  }
  expect(() => new Forgetful(new HeaderPartFactory()).parse('a')).toThrow(message);
});
