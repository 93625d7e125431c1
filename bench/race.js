// npm run bench [-- PATTERN]: races the library against its peers; a pattern picks the races by title.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseAddressList } from '../dist/index.mjs';
import { addressPeers, blocks, contentType, ourAddresses, subjects } from './contestants.js';
import { ADDRESS_FIELDS, readHeaderBlocks, readValues } from './corpus.js';
import { median, race } from './timing.js';

const wanted = new RegExp(process.argv[2] ?? '', 'i');
const flatten = (text) => Buffer.from(text, 'latin1').toString('latin1');
const round = (number) => Math.round(number).toLocaleString('en');

async function report(title, contestants, inputs, options) {
  if (!wanted.test(title)) return;
  const times = await race(contestants, inputs, options);
  const fastestPeer = Math.min(
    ...Object.keys(times)
      .filter((name) => !name.startsWith('ours'))
      .map((name) => times[name]),
  );
  console.log(`\n${title} (${round(inputs.length)} inputs)`);
  for (const [name, time] of Object.entries(times)) {
    const ratio = name.startsWith('ours') ? `  ${(fastestPeer / time).toFixed(1)}x the fastest peer` : '';
    console.log(`  ${name.padEnd(24)}${round(time).padStart(10)} ns${ratio}`);
  }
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

function retainedBytes(list, count) {
  const copies = 100_000 / count;
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const kept = Array.from({ length: copies }, () => parseAddressList(list));
  globalThis.gc();
  return (process.memoryUsage().heapUsed - before) / (kept.length * count);
}

async function reportLongLists() {
  if (!wanted.test('Long lists')) return;
  console.log('\nLong lists, for each mailbox');
  const kinds = { plain: (index) => `Bo Lund ${index} <user.${index}@mail.example.com>`, 'modern mix': modernMailbox };
  for (const [kind, mailbox] of Object.entries(kinds)) {
    for (const count of [1000, 10_000]) {
      const list = flatten(Array.from({ length: count }, (_, index) => mailbox(index)).join(',\r\n '));
      const { ours } = await race({ ours: ourAddresses.ours }, [list], { fewestCalls: 50_000 / count });
      console.log(
        `  ${`${round(count)}, ${kind}`.padEnd(24)}${round(ours / count).padStart(10)} ns  ${round(retainedBytes(list, count))} bytes retained`,
      );
    }
  }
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
console.log([...Object.keys(addressPeers), 'libmime', 'mailparser'].map(peerVersion).join(', '));

const corpus = readHeaderBlocks();
const addressContestants = { ...ourAddresses, ...addressPeers };
await report('Address values', addressContestants, readValues(corpus, ADDRESS_FIELDS));
await report(
  'Modern mix',
  addressContestants,
  Array.from({ length: 9000 }, (_, index) => modernMailbox(index)),
);
await report('Content-Type values', contentType, readValues(corpus, ['content-type']), { fewestCalls: 20_000 });
await report(
  'Subjects with encoded words',
  subjects,
  readValues(corpus, ['subject']).filter((value) => /=\?.+\?[bq]\?.*\?=/i.test(value)),
);
await report('Header blocks as bytes', blocks, corpus, { rounds: 7 });
await reportLongLists();
reportStart();
