import { HeaderLimitError } from '../diagnostics/errors.js';
import { DEFAULT_MAX_LENGTH } from '../diagnostics/limits.js';
import { findCharset } from '../encoding/charsets/labels.js';
import { MOST_UNCOUNTED_BYTES } from '../parser/block/block-end.js';
import { byId, type Content, element, fill } from './dom.js';
import { prepareFields } from './fields.js';
import { type PageMessage, readFileBytes, readPastedText } from './message.js';
import { renderOverview } from './overview.js';
import { renderRoute } from './route.js';
import { SAMPLE } from './sample.js';
import { renderScores, renderVerdicts } from './verdicts.js';

const input = byId('input') as HTMLTextAreaElement;
const filter = byId('filter') as HTMLInputElement;
const picker = byId('file') as HTMLInputElement;

const TYPING_PAUSE_MS = 80;
// A file's header lies within so many bytes, or is refused.
const MOST_BYTES = DEFAULT_MAX_LENGTH + MOST_UNCOUNTED_BYTES;

let renderFields: (filter: string) => Content[] = () => [];
let pending: number | undefined;

function showFields(): void {
  fill(byId('fields'), renderFields(filter.value));
}

function show(read: () => PageMessage, problemIfEmpty: string): void {
  let problem = problemIfEmpty;
  let message: PageMessage | null = null;
  try {
    message = read();
  } catch (error) {
    if (!(error instanceof HeaderLimitError)) throw error;
    problem = 'The header is longer than 2 MiB, which is the most that this page reads.';
  }
  const shown = message?.block.fields.length ? message : null;
  byId('report').hidden = !shown;
  byId('status').textContent = shown ? '' : problem;
  document.body.classList.toggle('has-report', shown !== null);
  fill(
    byId('summary'),
    shown
      ? [
          renderOverview(shown),
          renderRoute(shown),
          element('div', 'columns', renderVerdicts(shown), renderScores(shown)),
        ]
      : [],
  );
  renderFields = shown ? prepareFields(shown) : (): Content[] => [];
  showFields();
}

function showTyped(): void {
  show(
    () => readPastedText(input.value),
    input.value.trim() && 'No header field found. A field is a line such as "Subject: Hello".',
  );
}

function showBytes(bytes: Uint8Array, fallbackCharset?: string): void {
  clearTimeout(pending);
  input.value = '';
  show(() => {
    const message = readFileBytes(bytes, fallbackCharset);
    if (message.block.fields.length > 0) input.value = message.block.raw;
    return message;
  }, 'That file has no header fields. Save the message as .eml or as text.');
}

function openFile(file: File | undefined): void {
  file
    ?.slice(0, MOST_BYTES)
    .arrayBuffer()
    .then(
      (buffer) => showBytes(new Uint8Array(buffer)),
      () => (byId('status').textContent = 'That file cannot be read.'),
    );
}

function replaceText(text: string): void {
  input.value = text;
  filter.value = '';
  showTyped();
}

input.addEventListener('input', () => {
  clearTimeout(pending);
  pending = window.setTimeout(showTyped, TYPING_PAUSE_MS);
});
filter.addEventListener('input', showFields);
byId('sample').addEventListener('click', () => replaceText(SAMPLE));
byId('clear').addEventListener('click', () => {
  replaceText('');
  input.focus();
});
byId('open').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => {
  openFile(picker.files?.[0]);
  picker.value = '';
});
for (const type of ['dragover', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (type === 'drop') openFile(event.dataTransfer.files[0]);
  });
}

// The command puts a message here.
const { message, charset = '' } = document.body.dataset;
if (message)
  showBytes(
    Uint8Array.from(atob(message), (character) => character.charCodeAt(0)),
    findCharset(charset),
  );
else showTyped();
