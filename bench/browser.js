// npm run bench:browser: times the browser build in Chromium.
import { bundle, launchChromium } from '../scripts/chromium.mjs';
import { ADDRESS_FIELDS, readHeaderBlocks, readValues } from './corpus.js';

const program = await bundle(`
  import { parseAddressList, parseHeader } from 'mime-header-parser';
  import { addressParser } from 'postal-mime';
  import { race } from './bench/timing.js';

  const read = (entries) => entries.reduce((sum, { name, email, address }) => sum + name.length + (email ?? address ?? '').length, 0);
  const addresses = {
    parseAddressList: (value) => read(parseAddressList(value).mailboxes),
    parseHeader: (value) => read(parseHeader('To', value).mailboxes),
    'postal-mime': (value) => read(addressParser(value)),
  };
  globalThis.raceAddresses = (values) => race(addresses, values);`);

const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: program });
  const values = readValues(readHeaderBlocks(), ADDRESS_FIELDS);
  console.log(`Chromium ${browser.version()}, ${values.length} address values`);
  const times = await page.evaluate((all) => globalThis.raceAddresses(all), values);
  for (const [name, time] of Object.entries(times))
    console.log(`  ${name.padEnd(20)}${time.toFixed(0).padStart(8)} ns`);
} finally {
  await browser.close();
}
