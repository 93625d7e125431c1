// Which message it is, the answers and the hops, as plain text, for a ticket.
import { type Line, showAnswers, showHops } from '../display/plain-text.js';
import { UNSAFE_CHARACTER } from '../display/unsafe-characters.js';
import { showValue } from '../display/values.js';
import { element, showCodePoint } from './dom.js';
import type { PageMessage } from './message.js';

const LABEL = 'Copy answers and hops';
const CONFIRMATION_MS = 2000;

function showIdentity(block: PageMessage['block']): Line[] {
  const lines = ['Subject', 'From', 'Message-ID'].flatMap((name): Line[] => {
    const header = block.get(name);
    return header ? [[`${name}: `, showValue(header)]] : [];
  });
  return lines.length > 0 ? [...lines, ['', '']] : [];
}

function toPlainText({ answers, block }: PageMessage): string {
  return [...showIdentity(block), ...showAnswers(answers, block), ...showHops(block)]
    .map(([lead, text]) => `${lead}${text.replace(UNSAFE_CHARACTER, (hidden) => `<${showCodePoint(hidden)}>`)}\n`)
    .join('');
}

/** A browser may refuse the clipboard, for example to a page that is served over plain HTTP. */
function offerText(button: HTMLElement, text: string): void {
  const box = element('textarea', 'copy-text');
  box.value = text;
  box.readOnly = true;
  box.ariaLabel = 'The answers and the hops';
  button.replaceWith(element('span', 'quiet', 'The browser refused the clipboard. Copy the text below.'), box);
  box.select();
}

async function copy(button: HTMLElement, text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  button.textContent = 'Copied';
  setTimeout(() => (button.textContent = LABEL), CONFIRMATION_MS);
}

/** The button that copies them. */
export function renderCopyButton(message: PageMessage): HTMLElement {
  const button = element('button', 'copy', LABEL);
  button.ariaLive = 'polite';
  button.addEventListener('click', () => {
    const text = toPlainText(message);
    copy(button, text).catch(() => offerText(button, text));
  });
  return button;
}
