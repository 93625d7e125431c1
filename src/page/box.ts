// The text box. It tells an edit of its message from the arrival of another message.
import type { Answer } from '../display/answers/index.js';
import { isWholeHeader } from './message.js';

/** The box that holds the header. */
export class Box {
  /** Why an opened file bounced. The box holds only the file's header, so this answer cannot be found again. */
  bounce: Answer | null = null;
  /** The texts before and after each replacement, with their bounce answers, for Undo and Redo. */
  private readonly history = new Map<string, Answer | null>();
  /** The text that the coming input replaces as a whole, or null if that input is an edit. */
  private replaced: string | null = null;

  /** `onInput` is called after each change that the user makes. */
  constructor(
    private readonly area: HTMLTextAreaElement,
    private readonly onInput: (isNewMessage: boolean) => void,
  ) {
    area.addEventListener('beforeinput', () => this.noteSelection());
    area.addEventListener('input', (event) => this.follow(event));
    document.addEventListener('paste', (event) => this.paste(event.clipboardData?.getData('text/plain') ?? ''));
  }

  get text(): string {
    return this.area.value;
  }

  /** Puts another message into the box. The browser then forgets what it could undo. */
  load(text: string, bounce: Answer | null = null): void {
    this.area.value = text;
    this.bounce = bounce;
    this.history.clear();
  }

  private noteSelection(): void {
    const { value, selectionStart, selectionEnd } = this.area;
    const kept = value.slice(0, selectionStart) + value.slice(selectionEnd);
    this.replaced = kept.trim() === '' ? value : null;
  }

  private follow({ inputType = '' }: Partial<InputEvent>): void {
    const { text, replaced, history } = this;
    const isUndoOrRedo = inputType.startsWith('history');
    const isNewMessage = isUndoOrRedo ? history.has(text) : replaced !== null;
    if (!isUndoOrRedo && replaced !== null) history.set(text, null).set(replaced, this.bounce);
    if (isNewMessage) this.bounce = history.get(text) ?? null;
    this.replaced = null;
    this.onInput(isNewMessage);
  }

  /** Selects the whole text, so that the browser's own paste replaces it. Undo can take that paste back. */
  private paste(text: string): void {
    if (!isWholeHeader(text)) return;
    this.area.focus({ preventScroll: true });
    this.area.select();
    this.noteSelection();
    setTimeout(() => {
      // A browser may not let its paste follow the focus. This call is slow on long text, but it too can be undone.
      // eslint-disable-next-line @typescript-eslint/no-deprecated
      if (this.replaced !== null) document.execCommand('insertText', false, text);
      this.area.scrollTo(0, 0);
    });
  }
}
