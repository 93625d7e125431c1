// npm run bench:browser: times address headers in Chromium, each contestant in a page of its own.
import { bundle, launchChromium } from '../scripts/chromium.mjs';
import { ADDRESS_FIELDS, readHeaderBlocks, readValues } from './corpus.js';

const DECODED = "(name.includes('=?') ? decodeWords(name) : name)";
const CONTESTANTS = {
  ours: ["import { parseAddressList } from 'mime-header-parser'", 'parseAddressList(value).mailboxes', 'name'],
  'postal-mime': ["import { addressParser } from 'postal-mime'", 'addressParser(value)', 'name'],
  'emailjs-addressparser': [
    "import parse from './bench/node_modules/emailjs-addressparser'; import { decodeWords } from 'postal-mime'",
    'parse(value)',
    DECODED,
  ],
};

const toProgram = ([imports, entries, name]) =>
  bundle(`${imports}; import { timeWarm } from './bench/timing.js';
    const run = (value) => ${entries}.reduce((sum, { name, email, address }) => sum + ${name}.length + (email ?? address ?? '').length, 0);
    globalThis.time = (values) => timeWarm(run, values);`);

const values = readValues(readHeaderBlocks(), ADDRESS_FIELDS);
const browser = await launchChromium();
try {
  console.log(`Chromium ${browser.version()}, ${values.length} address values`);
  for (const [name, contestant] of Object.entries(CONTESTANTS)) {
    const times = [];
    while (times.length < 5) {
      const page = await browser.newPage();
      await page.addScriptTag({ content: await toProgram(contestant) });
      times.push(await page.evaluate((all) => globalThis.time(JSON.parse(all)), JSON.stringify(values)));
      await page.close();
    }
    console.log(
      `  ${name.padEnd(24)}${Math.min(...times)
        .toFixed(0)
        .padStart(8)} ns`,
    );
  }
} finally {
  await browser.close();
}
