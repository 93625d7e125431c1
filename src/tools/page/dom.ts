// The only way in which text reaches the page: as text nodes, never as markup or in an attribute.
import { UNSAFE_CHARACTER } from '../display/unsafe-characters.js';
import type { Wording } from '../answers/wording.js';

/** What an element can hold. False and null stand for nothing. */
export type Content = Node | string | false | null | undefined;

// After an ASCII character, a joiner or a selector shapes nothing. It can only be there to hide.
const HIDDEN = new RegExp(`(${UNSAFE_CHARACTER.source}|(?<![^ -~])[\\u200c\\u200d\\ufe0e\\ufe0f])`, 'u');
const MAX_SHOWN_LENGTH = 2000;

/** An element with a class and content. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  if (className) created.className = className;
  return fill(created, content);
}

/** Replaces what an element holds. */
export function fill<Parent extends Element>(parent: Parent, content: readonly Content[]): Parent {
  parent.replaceChildren();
  for (const item of content) if (item) parent.append(item);
  return parent;
}

/** An element of the page itself. */
export function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** A character as in `U+202E`. */
export function showCodePoint(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A header's text, with each invisible character as its code point. Tabs and line ends stay. */
export function revealed(text: string): Content[] {
  return text
    .split(HIDDEN)
    .map((run, index) =>
      index % 2 === 0 || /[\t\r\n]/.test(run) ? run : element('span', 'code-point', showCodePoint(run)),
    );
}

/** A header's text, isolated so that its direction cannot reorder what stands around it. */
export function foreign(text: string, most = MAX_SHOWN_LENGTH): HTMLElement {
  return element('bdi', '', ...revealed(text.length > most ? `${text.slice(0, most)}…` : text));
}

/** A host, a domain or an address. It is isolated, and runs left to right whatever its letters are. */
export function leftToRight(text: string, most = MAX_SHOWN_LENGTH): HTMLElement {
  const isolated = foreign(text, most);
  isolated.className = 'ltr';
  return isolated;
}

/** Our words, with each stretch of the message's text isolated. */
export function renderWording(wording: Wording): Content[] {
  return wording.map((run) => (typeof run === 'string' ? run : leftToRight(run.quoted)));
}

/** A card under a heading. */
export function section(title: string, ...content: Content[]): HTMLElement {
  return element('section', 'card', element('h2', '', title), ...content);
}

/** Fills `list` with the first `most` items, and adds a button that shows the rest. */
export function firstOf<Item>(
  items: readonly Item[],
  most: number,
  list: HTMLElement,
  render: (item: Item, index: number) => Node,
): Content[] {
  fill(list, items.slice(0, most).map(render));
  if (items.length <= most) return [list];
  const button = element('button', 'more', `Show all ${items.length.toLocaleString('en')}`);
  button.addEventListener('click', () => {
    fill(list, items.map(render)).tabIndex = -1;
    list.focus({ preventScroll: true });
    button.remove();
  });
  return [list, button];
}
