// Bundles the package for browsers, checks the bundle, runs the project's cases against it in Chromium, and
// compares its results with those of the build for Node.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { bundle, launchChromium } from './chromium.mjs';

const require = createRequire(import.meta.url);
const MAX_GZIPPED_BYTES = 27_000;

async function loadTestModule(name) {
  const outfile = resolve(`temp/${name}.cjs`);
  const options = { bundle: true, platform: 'node', packages: 'external', outfile };
  await build({ ...options, entryPoints: [`tests/browser/${name}.ts`], define: { __dirname: '"tests/support"' } });
  return require(outfile);
}

const smallest = await bundle(
  "import { parseAddressList } from 'mime-header-parser'; globalThis.parseAddressList = parseAddressList;",
);
const size = gzipSync(smallest).length;
console.log(`parseAddressList alone: ${smallest.length} bytes minified, ${size} gzipped`);
assert.ok(size <= MAX_GZIPPED_BYTES, `The bundle must be at most ${MAX_GZIPPED_BYTES} bytes gzipped`);

const whole = await bundle(`
  import * as api from 'mime-header-parser';
  import * as compat from 'mime-header-parser/compat';
  import * as grammars from 'mime-header-parser/grammars';
  import * as mail from 'mime-header-parser/mail';
  import * as s from 'mime-header-parser/syntax';
  import { observe } from './tests/support/observe.ts';
  import * as probes from './tests/browser/probes.ts';
  Object.assign(globalThis, { api, compat, entries: { api, compat, mail, s, grammars }, observe, probes });`);
assert.doesNotMatch(whole, /\bBuffer\b|["']node:|libmime/);

const cases = readdirSync('tests/cases')
  .filter((file) => file.endsWith('.jsonl'))
  .flatMap((file) =>
    readFileSync(`tests/cases/${file}`, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  )
  .filter(({ id }) => !id.includes('on-node'));

const onNode = require('mime-header-parser');
const entriesOnNode = {
  api: onNode,
  compat: require('mime-header-parser/compat'),
  grammars: require('mime-header-parser/grammars'),
  mail: require('mime-header-parser/mail'),
  s: require('mime-header-parser/syntax'),
};
const probes = await loadTestModule('probes');
const { INPUTS } = await loadTestModule('inputs');
const readOnNode = probes.readAll(onNode, INPUTS);

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: smallest });
  await page.addScriptTag({ content: whole });
  const observed = await page.evaluate(
    (all) => all.map((testCase) => globalThis.observe(globalThis.api, testCase)),
    cases,
  );
  // As JSON, which keeps a lone surrogate and is far quicker to pass.
  const read = await page.evaluate(
    (inputs) => globalThis.probes.readAll(globalThis.api, JSON.parse(inputs)),
    JSON.stringify(INPUTS),
  );
  const checks = [
    ...INPUTS.map((input, index) => [JSON.stringify(input), read[index], readOnNode[index]]),
    ['each consumer alone', await page.evaluate('probes.readAlone(api)'), probes.readAlone(onNode)],
    ['outside consumers', await page.evaluate('probes.extendAll(api)'), probes.extendAll(onNode)],
    ['every entry', await page.evaluate('probes.useEveryEntry(entries)'), probes.useEveryEntry(entriesOnNode)],
    ...cases.map(({ id, expect }, index) => [id, observed[index], expect]),
    [
      'the smallest bundle',
      await page.evaluate("parseAddressList('A. =?euc-kr?b?jGM=?= <a@b>').mailboxes[0].name"),
      'A. 똠',
    ],
    [
      'writing',
      await page.evaluate("api.formatHeader('To', { name: 'Zoë', email: 'z@bücher.example' })"),
      'To: =?UTF-8?Q?Zo=C3=AB?= <z@xn--bcher-kva.example>',
    ],
    ['IDNA', await page.evaluate("api.toUnicodeAddress('z@xn--bcher-kva.example')"), 'z@bücher.example'],
    [
      'a block',
      await page.evaluate("api.parseHeaders(new TextEncoder().encode('Subject: é\\n\\nbody')).get('subject').text"),
      'é',
    ],
    [
      'a Blob and a web stream',
      await page.evaluate(`(async () => {
        const mbox = new Blob(['From a Tue Jun  4 10:00:00 2024\\nSubject: é\\n\\nbody\\n'.repeat(2)]);
        const { head, body } = await api.readHeaders(mbox.stream());
        const entries = await Array.fromAsync(api.readMbox(mbox));
        const edited = new Blob([api.editHeaders(head).set('Subject', 'b').finish(), ...(await Array.fromAsync(body))]);
        return [entries.map(({ headers }) => headers.get('Subject').text), (await edited.text()).split('\\n').slice(1, 4)];
      })()`),
      [
        ['é', 'é'],
        ['Subject: b', '', 'body'],
      ],
    ],
    ['compat', await page.evaluate("compat.addressparser('Ann <a@b>')"), [{ name: 'Ann', address: 'a@b' }]],
  ];
  let failed = 0;
  for (const [id, actual, expected] of checks) {
    try {
      assert.deepEqual(actual, expected);
    } catch (error) {
      failed++;
      console.error(`${id}: ${error.message}`);
    }
  }
  console.log(`Chromium: ${checks.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
} finally {
  await browser.close();
}
