// npm run bench [-- PATTERN]: races the library against its peers, each in a process of its own. A pattern picks the
// races by title.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import { CONTESTANTS } from './contestants.js';
import { ADDRESS_FIELDS, readHeaderBlocks, readMessages, readValues } from './corpus.js';
import { median } from './timing.js';

const WARM_RUNS = 5;
const FIRST_CALL_RUNS = 11;
const wanted = new RegExp(process.argv[2] ?? '', 'i');
const scratch = mkdtempSync(join(tmpdir(), 'mime-header-bench-'));
const flatten = (text) => Buffer.from(text, 'latin1').toString('latin1');
const round = (number) => Math.round(number).toLocaleString('en');

/** The contestants take turns, so that a slow spell of the machine hits them all. */
function report(title, kind, makeInputs, mode = 'warm') {
  if (!wanted.test(title)) return;
  const inputs = makeInputs();
  const file = join(scratch, 'inputs');
  writeFileSync(file, serialize(inputs));
  const names = Object.keys(CONTESTANTS[kind]);
  const script = fileURLToPath(new URL('contestant.js', import.meta.url));
  const runs = Array.from({ length: mode === 'warm' ? WARM_RUNS : FIRST_CALL_RUNS }, () =>
    names.map((name) => Number(execFileSync(process.execPath, ['--expose-gc', script, kind, name, file, mode]))),
  );
  // The fastest process of each, since a shared machine only ever adds time.
  const times = names.map((_, index) => Math.min(...runs.map((run) => run[index])));
  const fastestPeer = Math.min(...times.filter((_, index) => !/^(?:ours|\()/.test(names[index])));
  console.log(`\n${title} (${round(inputs.length)} inputs)`);
  names.forEach((name, index) => {
    const ratio = name.startsWith('ours') ? `  ${(fastestPeer / times[index]).toFixed(2)}x the fastest peer` : '';
    console.log(`  ${name.padEnd(24)}${round(times[index]).padStart(10)} ns${ratio}`);
  });
}

/** Mailboxes of which a third have an encoded name, a third a quoted one and a third a plain one. */
function modernMailbox(index) {
  const foreign = ['Jörn Käse', 'Zoë Müller', '佐藤 花子', 'Мария Иванова', 'François Lefèvre'][index % 5];
  const bytes = Buffer.from(foreign);
  const encoded =
    index % 2
      ? `=?UTF-8?B?${bytes.toString('base64')}?=`
      : `=?utf-8?Q?${encodeURIComponent(foreign).replaceAll('%20', '_').replaceAll('%', '=')}?=`;
  return flatten(
    `${[encoded, `"Reed, Ann ${index}"`, `Bo Lund ${index}`][index % 3]} <user.${index}@mail.example.com>`,
  );
}

function scoreList(index) {
  const rules = Array.from({ length: 2 + (index % 7) }, (_, rule) => `RULE_${index + rule}=${(rule + 1) / 4}`);
  return flatten(rules.join(', ') + (index % 4 ? '' : ' (very sure)'));
}

function timeStart(type, load, call) {
  const script = `const t = performance.now(); const m = ${load}; m.${call}('=?utf-8?q?Zo=C3=AB?= <zoe@example.com>'); console.log(performance.now() - t)`;
  const cwd = new URL(load.includes('postal-mime') ? '.' : '..', import.meta.url);
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd }));
}

function reportStart() {
  if (!wanted.test('Loading')) return;
  console.log('\nLoading the package and parsing one UTF-8 header, in a new process');
  for (const [type, load] of Object.entries({ module: 'await import', commonjs: 'require' })) {
    const runs = Array.from({ length: 15 }, () => [
      timeStart(type, `${load}('mime-header-parser')`, 'parseAddressList'),
      timeStart(type, `${load}('postal-mime')`, 'addressParser'),
    ]);
    const [ours, peer] = [0, 1].map((side) => median(runs.map((run) => run[side])).toFixed(1));
    console.log(`  ${load.padEnd(14)}ours ${ours} ms, postal-mime ${peer} ms`);
  }
}

const peerVersion = (name) =>
  `${name} ${JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url))).version}`;
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(
  Object.keys(JSON.parse(readFileSync(new URL('package.json', import.meta.url))).devDependencies)
    .map(peerVersion)
    .join(', '),
);

const corpus = readHeaderBlocks();
const addresses = () => readValues(corpus, ADDRESS_FIELDS);
const types = () => readValues(corpus, ['content-type']);
const subjects = () => readValues(corpus, ['subject']).filter((value) => /=\?.+\?[bq]\?.*\?=/i.test(value));
const generate = (length, make) => () => Array.from({ length }, (_, index) => make(index));
try {
  report('Address values', 'addresses', addresses);
  report('Modern mix', 'addresses', generate(9000, modernMailbox));
  report('Content-Type values', 'contentType', types);
  report('Subjects with encoded words', 'subjects', subjects);
  report('Header blocks as bytes', 'blocks', () => corpus);
  report('First calls: addresses', 'addresses', addresses, 'first');
  report('First calls: Content-Type', 'contentType', types, 'first');
  report('First calls: subjects', 'subjects', subjects, 'first');
  report('A composed grammar', 'scores', generate(5000, scoreList));
  report('One prepended field', 'prepend', readMessages);
  reportStart();
} finally {
  rmSync(scratch, { recursive: true });
}
