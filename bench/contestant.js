// Times one contestant, alone in this process: node --expose-gc contestant.js KIND NAME INPUT-FILE [first]
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { CONTESTANTS } from './contestants.js';
import { timeFirstCalls, timeWarm } from './timing.js';

const [kind, name, file, mode] = process.argv.slice(2);
const inputs = deserialize(readFileSync(file));
const run = await CONTESTANTS[kind][name]();
console.log(await (mode === 'first' ? timeFirstCalls : timeWarm)(run, inputs));
