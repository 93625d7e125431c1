// Runs the given programs one after another in this process, since a process for each would be slow.
// A NUL follows the output of each program.
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';

for (const file of process.argv.slice(2)) {
  // The event loop is empty when the program has ended.
  const ended = once(process, 'beforeExit');
  await import(pathToFileURL(file)).catch(console.log);
  await ended;
  await new Promise((resolve) => setImmediate(resolve));
  process.stdout.write('\0');
}
