import { answerOn, HOP, told } from './support';

const junk = (...fields) => told(answerOn('junk', fields));
const report = (codes) => `X-Forefront-Antispam-Report: CIP:192.0.2.1;${codes};`;
const folder = (letter) => `X-Microsoft-Antispam-Mailbox-Delivery: ucf:0;dest:${letter};ENG:(910001);`;

describe("Microsoft's fields", () => {
  test('every code is explained', () => {
    expect(
      junk(
        'Authentication-Results: dmarc=none header.from=a.test; compauth=fail reason=001',
        HOP,
        report('SCL:9;SFV:SPM;CAT:PHSH;DIR:INB'),
        'X-Microsoft-Antispam: BCL:8;',
        'X-MS-Exchange-Organization-SCL: 9',
        folder('J'),
      ),
    ).toEqual([
      'junk',
      'Yes, according to Microsoft.',
      'It went to the junk folder (dest:J).',
      'The filter marked it as spam (SFV:SPM).',
      'It was classed as phishing (CAT:PHSH).',
      'The spam confidence level is 9 of 9, which means spam (SCL:9).',
      'It is from a bulk sender that draws many complaints (BCL:8).',
      "Microsoft's overall check of the sender failed: the domain publishes no authentication records, or only a weak policy (compauth=fail reason=001).",
    ]);
  });

  test.each([
    ['not-junk', [report('SCL:1;SFV:NSPM;CAT:NONE;DIR:INB')]],
    ['unfiltered', ['X-MS-Exchange-Organization-SCL: -1']],
    ['unfiltered', [report('SCL:-1;SFV:SFE')]],
    ['junk', [report('SCL:5')]],
    ['unknown', ['X-MS-Exchange-Organization-SCL: 3']],
    ['unknown', ['X-Microsoft-Antispam: BCL:6;']],
    ['disputed', [report('SCL:1;SFV:NSPM'), 'X-MS-Exchange-Organization-SCL: 6']],
    ['junk', [report('SCL:1;SFV:NSPM'), folder('J')]],
    ['not-junk', [report('SCL:5;SFV:SPM'), folder('I')]],
    ['junk', [report('SCL:1;SFV:SKQ')]],
    ['not-junk', [report('SCL:1'), report('SCL:9')]],
    ['junk', [report('SCL:-1;SFV:SKN;CAT:PHSH'), 'X-MS-Exchange-Organization-SCL: -1']],
    ...['HPHSH', 'HPHISH', 'INTOS', 'MALW', 'AMP', 'FTBP', 'SAP'].map((code) => [
      'junk',
      [report(`SCL:-1;CAT:${code}`)],
    ]),
    ['disputed', [report('SCL:-1;CAT:BULK')]],
    ['disputed', [report('SCL:1;SFV:NSPM;CAT:PHSH')]],
    ['not-junk', [report('SCL:-1;CAT:PHSH'), folder('I')]],
    ['not-junk', [report('SCL:1;SFV:NSPM;SFTY:9.25;SRV:BULK')]],
    ['junk', [report('SCL:1;SFV:NSPM;DIR:OUT'), report('SCL:5;SFV:SPM;DIR:INB')]],
  ])('the outcome is %s for %j', (outcome, fields) => {
    expect(junk(...fields)[0]).toBe(outcome);
  });

  test.each([
    [[report('SCL:5;SFV:SPM;DIR:OUT')]],
    [[report('SCL:5;dir:out'), 'X-Microsoft-Antispam: BCL:7;']],
    [['X-Forefront-Antispam-Report-Untrusted: SCL:5;SFV:SPM;DIR:INB;', 'X-Microsoft-Antispam-Untrusted: BCL:7;']],
    [[report('SCL:1;SFV:NSPM;SFV:SPM')]],
    [[report('SCL:1;SCL:9'), report('SCL:1')]],
    [['X-Microsoft-Antispam: BCL:8;BCL:1;']],
    [[`${folder('I')}dest:J;`]],
    [[folder('C')]],
    [[folder('Junk')]],
    [[report('SCL:12;SFV:NEW;CAT:NEW')]],
    [['X-Microsoft-Antispam: BCL:0;']],
    [['Authentication-Results: compauth=pass reason=100', HOP]],
  ])('there is no answer for %j', (fields) => {
    expect(junk(...fields)).toBeUndefined();
  });

  test.each([
    ['SFTY:9.19', /domain poses as a protected domain \(SFTY:9.19\)/],
    ['SFTY:9.20', /poses as a colleague/],
    ['SFTY:9.25', /first contact/],
    ['SRV:BULK', /bulk mail.*\(SRV:BULK\)/],
    ['SCL:-1;CAT:MALW', /even if spam filtering is skipped/],
  ])('%s is explained', (codes, words) => {
    expect(junk(report(codes)).at(-1)).toMatch(words);
  });

  test.each([
    [true, [folder('J')]],
    [true, [folder('J'), report('SCL:1;SFV:NSPM;SFTY:9.25'), 'X-Microsoft-Antispam: BCL:6;']],
    [true, [folder('J'), report('SCL:-1'), 'Authentication-Results: compauth=pass reason=100', HOP]],
    [false, [folder('J'), report('SFV:BLK')]],
    [false, [folder('J'), report('SCL:1;SRV:BULK')]],
    [false, [folder('J'), report('SCL:1;SFTY:9.19')]],
    [false, [folder('J'), 'X-Microsoft-Antispam: BCL:7;']],
    [false, [folder('J'), 'Authentication-Results: compauth=fail reason=001', HOP]],
    [false, [folder('J'), 'X-Spam-Flag: YES']],
    [false, [folder('I')]],
    [false, [report('SFV:SKQ')]],
  ])("it points to the mailbox's own rules: %s, for %j", (points, fields) => {
    expect(/No field says why.*own rules.*blocked senders/.test(junk(...fields).at(-1))).toBe(points);
  });

  test("a compauth result below every Received field may be the sender's", () => {
    expect(junk(HOP, 'Authentication-Results: compauth=fail').at(-1)).toMatch(/sender may have written/);
  });

  test('a reason that belongs to another result is not explained', () => {
    expect(junk('Authentication-Results: compauth=fail reason=100', HOP)[2]).toBe(
      "Microsoft's overall check of the sender failed (compauth=fail reason=100).",
    );
  });
});

describe('Rspamd', () => {
  const result = (score, verdict = 'False') =>
    `X-Spamd-Result: default: ${verdict} [${score} / 15.00]; A(9.00)[]; B(-1.00)[]`;
  const action = (name) => `X-Rspamd-Action: ${name}`;

  test.each([
    ['not-junk', [result(5.99)]],
    ['unknown', [result(6)]],
    ['junk', [result(16, 'True')]],
    ...['add header', 'Add_Header', 'rewrite subject', 'quarantine', 'reject', 'discard'].map((name) => [
      'junk',
      [result(3), action(name)],
    ]),
    ['not-junk', [result(9), action('no action')]],
    ['not-junk', [result(9), action('greylist')]],
    ['unknown', [result(9), action('soft reject')]],
    ['unknown', [result(9), action('my own')]],
    ['junk', [action('add header')]],
    ['junk', [result(3), 'X-Spam: Yes']],
    ['junk', [result(3), 'X-Spam-Status: Yes, score=3.00']],
    ['not-junk', [result(9), 'X-Spam-Status: No, score=9.00']],
    ['disputed', [report('SCL:5'), result(1)]],
  ])('the outcome is %s for %j', (outcome, fields) => {
    const answer = junk(HOP, ...fields);
    expect(answer[0]).toBe(outcome);
    expect(answer.join()).not.toMatch(/sender's own|threshold/);
  });

  test.each([
    ['junk', [action('no action'), action('add header')]],
    ['junk', [action('add header'), action('no action')]],
    ['junk', ['X-Spam: No', 'X-Spam: Yes']],
    ['unknown', [result(0), result(9)]],
    ['unknown', [result(9), result(0)]],
    ['unknown', ['X-Spam-Status: No, score=0', result(9)]],
    ['disputed', [action('no action'), 'X-Spam: Yes']],
  ])("a sender's field cannot clear the message: %s for %j", (outcome, fields) => {
    expect(junk(HOP, ...fields)[0]).toBe(outcome);
  });

  test('a lower score does not take the place of a doubtful field', () => {
    expect(junk(HOP, result(0), result(9) + '; A B'.repeat(1100))).toBeUndefined();
  });

  test('a high score alone gives no verdict, and says why', () => {
    expect(junk(HOP, result(8)).slice(2)).toEqual([
      'The score is 8, and mail is rejected from 15. By default, Rspamd marks mail as spam from 6. The header does not say whether it did.',
      'The heaviest rule is A (+9).',
    ]);
  });

  test("X-Spam is Rspamd's only beside its other fields", () => {
    expect(junk(HOP, result(8), 'X-Spam: Yes')[1]).toBe('Yes, according to Rspamd.');
    expect(junk(HOP, 'X-Spam: Yes')).toEqual(['junk', 'Yes, according to the spam filter.', 'It was flagged as spam.']);
    expect(junk('X-Spam-Status: Yes, score=9', 'X-Spam: Yes', HOP)).toHaveLength(3);
  });
});

describe("the sender's own scan", () => {
  const [CLEAN, SPAM] = ['X-Spam-Status: No, score=0', report('SCL:5')];
  const GMAIL = ['Received: from a.test by mx.google.com', 'Authentication-Results: mx.google.com; spf=pass'];

  test.each([
    ['junk', [HOP, CLEAN, SPAM]],
    ['junk', [HOP, 'X-Spam-Flag: NO', 'X-Spam: no', SPAM]],
    ['junk', ['X-Spam-Flag: YES', HOP, CLEAN]],
    ['junk', [HOP, CLEAN, 'X-Spam: Yes']],
    ['junk', ['Authentication-Results: spf=pass', HOP, CLEAN, HOP, SPAM]],
    ['junk', ['X-Spam-Flag: YES', ...GMAIL, CLEAN, HOP]],
    ['unfiltered', [HOP, CLEAN, report('SCL:-1')]],
    ['disputed', [CLEAN, HOP, SPAM]],
    ['disputed', [HOP, 'Authentication-Results: mx.test; spf=pass', CLEAN, HOP, SPAM]],
    ['disputed', ['X-Spam-Flag: NO', HOP, CLEAN, SPAM]],
    ['disputed', [HOP, CLEAN, 'X-Spam-Flag: YES']],
    ['disputed', [HOP, 'X-Spam-Flag: YES', report('SCL:1')]],
    ['not-junk', [HOP, CLEAN]],
  ])('the outcome is %s for %j', (outcome, fields) => {
    expect(junk(...fields)[0]).toBe(outcome);
  });

  test("a scan below Gmail's fields is not Gmail's", () => {
    expect(junk(...GMAIL, CLEAN, HOP).at(-1)).toMatch(/server that checked the sender, so it may be the sender's own/);
  });
});

describe('scores', () => {
  test.each([
    [
      ['X-Spam-Flag: YES', 'X-Spam-Status: Yes, score=6.5 required=5 tests=[A=1, B=-0.5, C=6]'],
      [
        'junk',
        'Yes, according to the spam filter.',
        'It was marked as spam. The score is 6.5, and the threshold is 5.',
        'The heaviest rules are C (+6) and A (+1).',
      ],
    ],
    [
      ['X-Spamd-Result: default: False [-2.50 / 15.00]; A(0.50)[]; B(-3.00)[x]; C(0.00)[]'],
      [
        'not-junk',
        'No, according to Rspamd.',
        'The score is -2.5, and mail is rejected from 15.',
        'The heaviest rules are B (-3) and A (+0.5).',
      ],
    ],
    [['X-Spam-Flag: YES'], ['junk', 'Yes, according to the spam filter.', 'It was flagged as spam.']],
  ])('%j', (fields, expected) => {
    expect(junk(...fields, HOP)).toEqual(expected);
  });

  test('rules without points are not ranked, unless X-Spam-Report has the points', () => {
    const status = 'X-Spam-Status: Yes, score=6 required=5 tests=A,B';
    expect(junk(status, HOP).at(-1)).toBe('These rules matched: A and B.');
    expect(junk(status, 'X-Spam-Report:\n * 1.0 A one\n * 5.0 B two', HOP).at(-1)).toBe(
      'The heaviest rules are B (+5) and A (+1).',
    );
  });

  test('at most five rules are ranked', () => {
    expect(junk('X-Spam-Status: Yes, score=21 tests=A=1,B=2,C=3,D=4,E=5,F=6', HOP).at(-1)).toMatch(
      /are F .* and B \(\+2\)\.$/,
    );
  });

  test('a long list of rules says how many it leaves out', () => {
    const rules = Array.from({ length: 100 }, (_, index) => `R${index}`);
    expect(junk(`X-Spam-Status: No, score=1 tests=${rules}`, HOP).at(-1)).toMatch(/R28, R29 and 70 more\.$/);
  });

  test('only the topmost field of a name counts', () => {
    expect(junk('X-Spam-Status: Yes, score=9', HOP, 'X-Spam-Status: No, score=0')[0]).toBe('junk');
  });

  test('fields that contradict each other give no verdict', () => {
    expect(junk('X-Spam-Flag: YES', 'X-Spam-Status: No, score=1', HOP)[0]).toBe('disputed');
  });

  test("a field below every Received field may be the sender's", () => {
    expect(junk(HOP, 'X-Spam-Status: No, score=0').at(-1)).toMatch(/may be the sender's own scan/);
  });

  test.each(['X-Spam-Status: maybe', 'X-Spam-Flag: 1', 'Subject: [SPAM] hello'])('%s gives no answer', (field) => {
    expect(junk(field, HOP)).toBeUndefined();
  });
});
