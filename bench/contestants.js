// Each contestant loads its library and gives a function. That parses one input, reads every result, and returns the
// total length of what it read. `ours` imports an entry of the build that is being timed.
const peer = async (name) => (await import(name)).default;

function readOurs(header) {
  let length = 0;
  for (const { name, email } of header?.mailboxes ?? []) length += name.length + email.length;
  return length;
}

function readPeers(entries, decode) {
  let length = 0;
  for (const { name = '', address = '', group } of entries) {
    length += (decode && name.includes('=?') ? decode(name) : name).length + address.length;
    if (group) length += readPeers(group, decode);
  }
  return length;
}

function readParameters(value, params) {
  let length = value.length;
  for (const key in params) length += params[key].length;
  return length;
}

async function withSubclass(ours, name, className) {
  const api = await ours();
  const { parseAddressList } = api.createHeaderParser({ consumers: { [name]: class extends api[className] {} } });
  return (value) => readOurs(parseAddressList(value));
}

/** The peers that leave names encoded get the faster of the two decoders, and only where a name needs it. */
async function withDecoder(loading) {
  const [parse, { decodeWords }] = [await loading, await import('postal-mime')];
  return (value) => readPeers(parse(value), decodeWords);
}

const addresses = {
  ours: (ours) =>
    ours().then(
      ({ parseAddressList }) =>
        (value) =>
          readOurs(parseAddressList(value)),
    ),
  'ours, own comment class': (ours) => withSubclass(ours, 'comment', 'CommentConsumer'),
  // A replaced AddressConsumer sees every value, so this one measures the tree with no shortcut at all.
  'ours, own address class': (ours) => withSubclass(ours, 'address', 'AddressConsumer'),
  nodemailer: () => withDecoder(peer('nodemailer/lib/addressparser')),
  'postal-mime': () =>
    import('postal-mime').then(
      ({ addressParser }) =>
        (value) =>
          readPeers(addressParser(value)),
    ),
  addressparser: () => withDecoder(peer('addressparser')),
  'emailjs-addressparser': () => withDecoder(peer('emailjs-addressparser').then((module) => module.default)),
  // It throws on a value that breaks the RFC. Such a value counts as read.
  async '@haraka/email-address'() {
    const [{ parseHeader }, { decodeWords }] = [await import('@haraka/email-address'), await import('postal-mime')];
    const read = (entries) => {
      let length = 0;
      for (const { phrase, address = '', addresses } of entries) {
        length += (phrase.includes('=?') ? decodeWords(phrase) : phrase).length + address.length;
        if (addresses) length += read(addresses);
      }
      return length;
    };
    return (value) => {
      let entries;
      try {
        entries = parseHeader(value, { postel: true });
      } catch {
        return 0;
      }
      return read(entries);
    };
  },
};

const contentType = {
  async ours(ours) {
    const { parseHeader } = await ours();
    return (text) => {
      const { value, params } = parseHeader('Content-Type', text);
      return readParameters(value, params);
    };
  },
  async libmime() {
    const libmime = await peer('libmime');
    return (text) => {
      const { value, params } = libmime.parseHeaderValue(text);
      return readParameters(value, params);
    };
  },
  // In parentheses, since these are not peers: they read HTTP's form, without RFC 2231, comments or folds.
  async '(content-type)'() {
    const { parse } = await import('content-type');
    return (text) => {
      const { type, parameters } = parse(text);
      return readParameters(type, parameters);
    };
  },
  // `safeParse` gives an empty result for a value that it cannot read.
  async '(fast-content-type-parse)'() {
    const { safeParse } = await import('fast-content-type-parse');
    return (text) => {
      const { type, parameters } = safeParse(text);
      return readParameters(type, parameters);
    };
  },
};

const subjects = {
  ours: (ours) =>
    ours().then(
      ({ parseHeader }) =>
        (value) =>
          parseHeader('Subject', value).text.length,
    ),
  'ours, decodeWords': (ours) =>
    ours().then(
      ({ decodeWords }) =>
        (value) =>
          decodeWords(value).length,
    ),
  libmime: () => peer('libmime').then((libmime) => (value) => libmime.decodeWords(value).length),
  'postal-mime': () =>
    import('postal-mime').then(
      ({ decodeWords }) =>
        (value) =>
          decodeWords(value).length,
    ),
};

const lengthOf = (...values) => values.reduce((sum, value) => sum + (value?.length ?? (value ? 1 : 0)), 0);

// None of the peers reads Received.
const received = {
  async ours(ours) {
    const { parseHeader } = await ours();
    return (value) => {
      const hop = parseHeader('Received', value);
      return lengthOf(hop.from?.name, hop.from?.ip, hop.by?.name, hop.with, hop.id, hop.for, hop.date, hop.tls);
    };
  },
};

const blocks = {
  async ours(ours) {
    const { parseHeaders } = await ours();
    return (bytes) => {
      const block = parseHeaders(bytes);
      const people = readOurs(block.get('From')) + readOurs(block.get('To')) + readOurs(block.get('Cc'));
      return (
        people +
        lengthOf(
          block.get('Subject')?.text,
          block.get('Date')?.date,
          block.get('Message-ID')?.ids[0],
          block.get('Content-Type')?.value,
        )
      );
    };
  },
  async 'postal-mime'() {
    const PostalMime = await peer('postal-mime');
    return async (bytes) => {
      const { from, to = [], cc = [], subject, date, messageId, headers } = await PostalMime.parse(bytes);
      const type = headers.find(({ key }) => key === 'content-type');
      return readPeers([from ?? {}, ...to, ...cc]) + lengthOf(subject, date, messageId, type?.value);
    };
  },
  async mailparser() {
    const { simpleParser } = await import('mailparser');
    const options = { skipHtmlToText: true, skipTextToHtml: true, skipTextLinks: true, skipImageLinks: true };
    return async (bytes) => {
      const { from, to, cc, subject, date, messageId, headers } = await simpleParser(bytes, options);
      const people = [from, to, cc].flat().flatMap((field) => field?.value ?? []);
      return readPeers(people) + lengthOf(subject, date, messageId, headers.get('content-type')?.value);
    };
  },
};

const prepend = {
  ours: (ours) =>
    ours().then(
      ({ editHeaders }) =>
        (bytes) =>
          editHeaders(bytes).prepend('X-Tag', 'one').finish().length,
    ),
  // Its quickest way, without its streams.
  async mailsplit() {
    const { Headers } = await peer('@zone-eu/mailsplit');
    return (bytes) => {
      const bodyStart = bytes.indexOf('\n\n') + 2;
      const headers = new Headers(bytes.subarray(0, bodyStart));
      headers.add('X-Tag', 'one');
      return Buffer.concat([headers.build(), bytes.subarray(bodyStart)]).length;
    };
  },
};

async function readScores(ours, grammar) {
  const { parseHeader } = (await ours()).createHeaderParser({ grammars: { 'X-Scores': grammar } });
  return (value) =>
    parseHeader('X-Scores', value).rules.reduce((sum, { rule, points }) => sum + rule.length + points, 0);
}

const scores = {
  async 'ours, composed'(ours) {
    const s = await ours('syntax');
    return readScores(
      ours,
      s.grammar('scores', {
        rules: s.list(s.record({ rule: s.word, points: s.after('=', s.number) }), { separator: ',' }),
      }),
    );
  },
  // The consumer of the tutorial.
  async 'ours, hand-written'(ours) {
    const { AbstractConsumer, HeaderPart } = await ours();
    class ScorePart extends HeaderPart {
      constructor(rule, points) {
        super('score', rule);
        this.rule = rule;
        this.points = points;
      }
    }
    class ScoresConsumer extends AbstractConsumer {
      getTokenSeparators() {
        return [/[\s,]+/];
      }

      getPartForToken(token, _isLiteral, tokens) {
        if (/^[\s,]/.test(token)) return null;
        const [, rule, points] = /^(\w+)=(-?\d+(?:\.\d+)?)$/.exec(token) ?? [];
        if (rule) return new ScorePart(rule, Number(points));
        tokens.report({ code: 'malformed-score', severity: 'invalid', message: 'Expected RULE=points' });
        return null;
      }
    }
    return readScores(ours, {
      consumer: ({ partFactory, get }) => new ScoresConsumer(partFactory, [get('comment')]),
      result: (header) => ({ ...header, rules: header.parts.filter((part) => part instanceof ScorePart) }),
    });
  },
};

/** The contestants of each kind of race. */
export const CONTESTANTS = { addresses, contentType, subjects, received, blocks, prepend, scores };
