// A mailing list's forwarder, in constant memory: node forwarder.mjs < in.eml > out.eml
import { pipeline } from 'node:stream/promises';
import { editHeaders, readHeaders } from 'mime-header-parser';
import { displayName } from 'mime-header-parser/mail';

const LIST = { name: 'Crew', email: 'crew@lists.example.org', id: 'crew.lists.example.org', tag: '[crew]' };

/** Edits the header. It throws a RangeError if the header is too damaged to edit safely. */
function forward(head, headers) {
  const editor = editHeaders(head);

  // The author's domain has not allowed us to send in its name, so the list becomes the sender.
  const author = headers.get('From')?.mailboxes[0];
  // An address in the name would look like a forgery.
  const name = (author && displayName(author).replaceAll('@', ' at ')) || 'Someone';
  editor
    .remove('X-Original-From')
    .copy('From', 'X-Original-From')
    .set('From', { name: `${name} via ${LIST.name}`, email: LIST.email });

  editor
    .remove(/^list-/)
    .append('List-Id', `${LIST.name} <${LIST.id}>`)
    .append('List-Post', `<mailto:${LIST.email}>`);

  if (!headers.get('Subject')?.text.includes(LIST.tag)) editor.prefix('Subject', LIST.tag);

  // This comes last, when all the changes that can break a signature have been made.
  const broken = new Set(editor.brokenSignatures);
  for (const field of ['DKIM-Signature', 'ARC-Message-Signature'])
    editor.rename(field, `X-Original-${field}`, (signature) => broken.has(signature));
  return editor.finish();
}

const { head, headers, body } = await readHeaders(process.stdin);
await pipeline(async function* () {
  yield forward(head, headers);
  yield* body;
}, process.stdout);
