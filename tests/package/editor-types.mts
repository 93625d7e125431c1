// The editor's types, and programs that implement or wrap `HeaderEditor`, `HeaderParser` and `editHeaders`.
import {
  createHeaderParser,
  editHeaders,
  type EditOptions,
  type Grammars,
  type HeaderEditor,
  type HeaderInput,
  type HeaderParser,
} from 'mime-header-parser';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? never : true) : never;
const hasType =
  <Expected,>() =>
  <Actual,>(_: Actual, same: Same<Actual, Expected>) =>
    same;

declare class Bytes extends Uint8Array {
  readonly isMine: true;
}
declare const buffer: Bytes;
declare const textOrArrayBuffer: string | ArrayBuffer;
for (const edit of [editHeaders, createHeaderParser().editHeaders] as const) edit('').copy('A', 'B');
hasType<string>()(editHeaders('').rename('A', 'B').copy('B', 'C').remove(/^x-/).finish(), true);
hasType<Bytes>()(editHeaders(buffer).finish(), true);
hasType<Uint8Array<ArrayBuffer>>()(editHeaders(new ArrayBuffer(0)).finish(), true);
hasType<Uint8Array<ArrayBuffer>>()(
  createHeaderParser().editHeaders(new ArrayBuffer(0)).rename('A', 'B').finish(),
  true,
);
hasType<string | Uint8Array>()(editHeaders(textOrArrayBuffer).finish(), true);

const editor = editHeaders('');
editor.rename('DKIM-Signature', 'X-Was', (one) => one.tags.d === 'a' || editor.brokenSignatures.includes(one));
editor.remove('To', ({ mailboxes }) => mailboxes.length === 0).remove(/^list-/, ({ name }) => name !== 'List-Id');
for (const name of ['Bcc', /^x-/]) editor.remove(name);

class NoEditor implements HeaderEditor<string> {
  readonly brokenSignatures = [];
  prepend = () => this;
  append = () => this;
  set = () => this;
  prefix = () => this;
  prependRaw = () => this;
  finish = () => '';
  remove(name: string) {
    name.toLowerCase();
    return this;
  }
}
export const editors: HeaderEditor<string>[] = [new NoEditor(), editor];

function wrap<Message extends HeaderInput>(message: Message, options?: EditOptions): HeaderEditor<Message> {
  return editHeaders(message, options);
}
export const parsers: HeaderParser[] = [createHeaderParser(), { ...createHeaderParser(), editHeaders: wrap }];
export const member: HeaderParser['editHeaders'] = editHeaders;
export const same: typeof editHeaders = (message, options) => editHeaders(message, options);
export const spread = (...args: Parameters<typeof editHeaders>) =>
  editHeaders(...args).finish().length + args[0].length;
export const all = ['a', 'b'].map((text) => editHeaders(text).finish().trim());

const keep = <Message extends HeaderInput, Custom extends Grammars>(one: HeaderEditor<Message, Custom>) => one;
const custom = createHeaderParser({
  grammars: { 'X-N': { consumer: ({ get }) => get('generic'), result: (header) => ({ ...header, n: 1 }) } },
});
const keepParser = <Custom extends Grammars>(one: HeaderParser<Custom>) => one;
hasType<number>()(keepParser(custom).parseHeader('X-N', '').n, true);
hasType<Bytes>()(keep(editHeaders(buffer)).finish(), true);
hasType<string>()(keep(editHeaders('')).finish(), true);
keep(custom.editHeaders('')).remove('X-N', ({ n }) => n === 1);
custom.editHeaders('').rename('X-N', 'A', ({ n }) => n === 1);
const stock = createHeaderParser();
export const anyParser: HeaderParser<Grammars> = stock;
export const anyEditors: HeaderEditor<HeaderInput, Grammars>[] = [editor, editHeaders(buffer), custom.editHeaders('')];
export const plain: HeaderEditor[] = [editor, editHeaders(buffer)];
export const mine: ReturnType<typeof editHeaders> = new NoEditor();
declare function useAny(one: HeaderEditor<string, Grammars>): void;
useAny(custom.editHeaders(''));
export let reused = editHeaders('A: 1');
reused = editHeaders('B: 2');
