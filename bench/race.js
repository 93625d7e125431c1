// npm run bench -- [PATTERN] [--against FOLDER] [--only PATTERN]
//
// Races the library against its peers. PATTERN picks races by title, and --only picks contestants by name.
// --against adds the build in another checkout as a contestant.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { serialize } from 'node:v8';
import { CONTESTANTS } from './contestants.js';
import { ADDRESS_FIELDS, readHeaderBlocks, readMessages, readValues } from './corpus.js';
import { encodedSubject, modernHop, modernMailbox, scoreList } from './generated.js';
import { runColdHeat, runWarmHeat } from './heat.js';
import { median } from './timing.js';

const HEATS = 7;
const LOADING_HEATS = 15;
const THIS_BUILD = new URL('..', import.meta.url).href;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { against: { type: 'string', multiple: true, default: [] }, only: { type: 'string', default: '' } },
});
const wantedRaces = new RegExp(positionals[0] ?? '', 'i');
const wantedNames = new RegExp(flags.only, 'i');
const otherBuilds = flags.against.map((folder) => ({
  folder,
  build: pathToFileURL(resolve(process.env.INIT_CWD ?? '.', folder)).href,
}));

const isOurs = (name) => name.startsWith('ours');
// A name in parentheses is shown for comparison, but does not do the same job.
const isPeer = (name) => !isOurs(name) && !name.startsWith('(');

function listContestants(kind) {
  return Object.keys(CONTESTANTS[kind])
    .filter((name) => wantedNames.test(name))
    .flatMap((name) => [
      { kind, name, build: THIS_BUILD },
      ...(isOurs(name) ? otherBuilds.map((other) => ({ kind, name, ...other })) : []),
    ]);
}

const whole = (number) => Math.round(number).toLocaleString('en');
const decimal = (number) => number.toFixed(2);
const range = (numbers, show) => `(${show(Math.min(...numbers))} to ${show(Math.max(...numbers))})`;

/** How many times as fast `ours` is as `other`: the ratio of the medians, and the range of the heats' ratios. */
function compare(ours, other) {
  const ratios = ours.times.map((time, heat) => other.times[heat] / time);
  return `${decimal(median(other.times) / median(ours.times))}x ${range(ratios, decimal)}`;
}

function printResults(results) {
  const [fastestPeer] = results.filter(({ name }) => isPeer(name)).sort((a, b) => median(a.times) - median(b.times));
  for (const result of results) {
    const { name, folder, times } = result;
    const label = folder ? `  in ${folder}` : name;
    const time = `${whole(median(times)).padStart(9)} ns ${range(times, whole).padEnd(22)}`;
    let ratio = '';
    if (folder) {
      const ours = results.find((other) => other.name === name);
      ratio = `this build is ${compare(ours, result)}`;
    } else if (isOurs(name) && fastestPeer) ratio = `${compare(result, fastestPeer)} against ${fastestPeer.name}`;
    console.log(`  ${label.padEnd(28)}${time}${ratio}`.trimEnd());
  }
}

async function race(title, kind, makeInputs, runHeat = runWarmHeat) {
  if (!wantedRaces.test(title)) return;
  const inputs = makeInputs();
  const contestants = listContestants(kind);
  const scratch = mkdtempSync(join(tmpdir(), 'mime-header-bench-'));
  const heats = [];
  try {
    writeFileSync(join(scratch, 'inputs'), serialize(inputs));
    while (heats.length < HEATS) heats.push(await runHeat(contestants, join(scratch, 'inputs')));
  } finally {
    rmSync(scratch, { recursive: true });
  }
  console.log(`\n${title} (${whole(inputs.length)} inputs)`);
  printResults(contestants.map((contestant, index) => ({ ...contestant, times: heats.map((heat) => heat[index]) })));
}

function timeLoading(type, load, { name, call, folder }) {
  const script = `const started = performance.now();
    (${load}('${name}')).${call}('=?utf-8?q?Zo=C3=AB?= <zoe@example.com>');
    console.log((performance.now() - started) * 1e6)`;
  return Number(execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd: new URL(folder) }));
}

function raceLoading(type, load) {
  const title = `Loading by ${load} and reading one address, in a new process`;
  if (!wantedRaces.test(title)) return;
  const ours = { name: 'mime-header-parser', call: 'parseAddressList' };
  const contestants = [
    { shown: { name: 'ours' }, ...ours, folder: THIS_BUILD },
    ...otherBuilds.map(({ folder, build }) => ({ shown: { name: 'ours', folder }, ...ours, folder: build })),
    { shown: { name: 'postal-mime' }, name: 'postal-mime', call: 'addressParser', folder: `${THIS_BUILD}bench` },
  ];
  const heats = Array.from({ length: LOADING_HEATS }, () => contestants.map((each) => timeLoading(type, load, each)));
  console.log(`\n${title}`);
  printResults(contestants.map(({ shown }, index) => ({ ...shown, times: heats.map((heat) => heat[index]) })));
}

const readPackage = (folder) => JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url)));
const peers = Object.keys(readPackage('.').devDependencies);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(peers.map((name) => `${name} ${readPackage(`node_modules/${name}`).version}`).join(', '));
console.log(`Each time is the median of ${HEATS} processes, with their range.`);

const corpus = readHeaderBlocks();
const generate = (length, make) => () => Array.from({ length }, (_, index) => make(index));
const addresses = () => readValues(corpus, ADDRESS_FIELDS);
const types = () => readValues(corpus, ['content-type']);
// All 32,000 would make each turn too long.
const hops = () => readValues(corpus, ['received']).filter((_, index) => index % 7 === 0);
const oldSubjects = () => readValues(corpus, ['subject']).filter((value) => /=\?.+\?[bq]\?.*\?=/i.test(value));
const subjects = generate(2100, encodedSubject);

await race('Address values', 'addresses', addresses);
await race('Generated mailboxes', 'addresses', generate(9000, modernMailbox));
await race('Content-Type values', 'contentType', types);
await race('Generated encoded subjects', 'subjects', subjects);
await race('Encoded subjects of the corpus', 'subjects', oldSubjects);
await race('Received values', 'received', hops);
await race('Generated Received values', 'received', generate(3000, modernHop));
await race('Header blocks as bytes', 'blocks', () => corpus);
await race('One prepended field', 'prepend', readMessages);
await race('A composed grammar', 'scores', generate(5000, scoreList));
await race('First calls: addresses', 'addresses', addresses, runColdHeat);
await race('First calls: Content-Type', 'contentType', types, runColdHeat);
await race('First calls: subjects', 'subjects', subjects, runColdHeat);
raceLoading('module', 'await import');
raceLoading('commonjs', 'require');
