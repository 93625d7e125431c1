// A filter from standard input to standard output, in constant memory: node filter.mjs < in.eml > out.eml
import { pipeline } from 'node:stream/promises';
import { editHeaders, readHeaders } from 'mime-header-parser';

const { head, body } = await readHeaders(process.stdin);
const editor = editHeaders(head).remove('Bcc').prepend('X-Filtered-By', 'filter.example.com');
for (const { tags } of editor.brokenSignatures) console.error('This breaks the signature of', JSON.stringify(tags.d));

await pipeline(async function* () {
  yield editor.finish();
  yield* body;
}, process.stdout);
