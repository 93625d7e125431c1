// The ways in which a message reaches the page.
import { HeaderLimitError } from '../../diagnostics/errors.js';
import type { Answer } from '../answers/index.js';
import { quoted, say, type Wording } from '../answers/wording.js';
import { findCharset } from '../../encoding/charsets/labels.js';
import { Box } from './box.js';
import { byId } from './dom.js';
import { FileError, readFile } from './file.js';
import { findBodyBounce, type PageMessage, readBytes, readPaste, withBounce } from './message.js';
import { scrollToAnswers, show } from './report.js';
import { SAMPLE } from './sample.js';

const TYPING_PAUSE_MS = 80;

const picker = byId('file') as HTMLInputElement;
const box = new Box(byId('input') as HTMLTextAreaElement, (isNewMessage) => {
  startTurn();
  // A new message waits too, because the browser scrolls to the caret after this event.
  pending = window.setTimeout(() => (isNewMessage ? showNew : show)(readBox()), isNewMessage ? 0 : TYPING_PAUSE_MS);
});

let pending: number | undefined;
let latest = 0;

/** Numbers the inputs, so that one that is slow to read cannot replace a later one. */
function startTurn(): number {
  clearTimeout(pending);
  return ++latest;
}

function explainError(error: unknown): string {
  if (error instanceof FileError) return error.message;
  if (error instanceof HeaderLimitError)
    return 'The header is longer than 2 MiB, which is the most that this page reads.';
  throw error;
}

function readBox(): PageMessage | string {
  try {
    const message = readPaste(box.text);
    if (message.block.fields.length > 0) return withBounce(message, box.bounce);
    return box.text.trim() && 'No header field found. A field is a line such as "Subject: Hello".';
  } catch (error) {
    return explainError(error);
  }
}

function showNew(result: PageMessage | string, notices?: readonly Wording[]): void {
  show(result, notices);
  scrollToAnswers();
}

function loadHeader(message: PageMessage): void {
  box.load(message.block.raw, findBodyBounce(message));
}

async function openFirst(files: FileList | null): Promise<void> {
  const [file, ...others] = files ?? [];
  if (!file) return;
  const turn = startTurn();
  box.load('');
  const result = await readFile(file).catch(explainError);
  if (turn !== latest) return;
  if (typeof result !== 'string') loadHeader(result);
  const notice = say`Only the first of the ${others.length + 1} files was opened: ${quoted(file.name)}`;
  showNew(result, others.length > 0 ? [notice] : []);
}

function replaceText(text: string): void {
  startTurn();
  box.load(text);
  showNew(readBox());
}

/** Shows the header and the bounce answer that `mime-headers --html` has put into the page. */
function showEmbedded(header: string, { charset = '', bounce }: DOMStringMap): void {
  const decode = (base64: string): Uint8Array => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const embedded = bounce ? (JSON.parse(new TextDecoder().decode(decode(bounce))) as Answer) : null;
  const message = withBounce(readBytes(decode(header), '', findCharset(charset)), embedded);
  loadHeader(message);
  showNew(message);
}

byId('sample').addEventListener('click', () => replaceText(SAMPLE));
byId('clear').addEventListener('click', () => {
  replaceText('');
  byId('input').focus();
});
byId('open').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => {
  void openFirst(picker.files);
  picker.value = '';
});
for (const type of ['dragover', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (type === 'drop') void openFirst(event.dataTransfer.files);
  });
}

const { dataset } = document.body;
if (dataset.message) showEmbedded(dataset.message, dataset);
else show(readBox());
