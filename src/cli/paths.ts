// On Linux a file's name is any bytes. A string cannot hold a name that is not UTF-8.
import { Buffer, isUtf8 } from 'node:buffer';
import type { Dirent, Stats } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { InputError } from './input.js';

/** The path of a file or a folder. */
export interface Path {
  /** What the system calls it. */
  readonly bytes: Buffer;
  /** What the output calls it. */
  readonly label: string;
}

/** Something in a folder. */
export interface Entry extends Path {
  readonly name: string;
  /** For a link, the kind of its target. A broken link counts as a file, so that reading it reports the cause. */
  readonly kind: 'file' | 'folder' | 'special';
  readonly isLink: boolean;
}

/** A name that is not UTF-8 is shown as in `caf\xe9`. */
function showName(name: Buffer): string {
  if (isUtf8(name)) return name.toString();
  return name.toString('latin1').replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

function pathIn(folder: Path, name: Buffer): Path {
  return { bytes: Buffer.concat([folder.bytes, Buffer.from(sep), name]), label: join(folder.label, showName(name)) };
}

function kindOf(target: Dirent<Buffer> | Stats | null): Entry['kind'] {
  if (!target || target.isFile()) return 'file';
  return target.isDirectory() ? 'folder' : 'special';
}

/** What a folder holds, sorted by name. */
export async function listEntries(folder: Path): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const found of await readdir(folder.bytes, { withFileTypes: true, encoding: 'buffer' })) {
    const path = pathIn(folder, found.name);
    const isLink = found.isSymbolicLink();
    const target = isLink ? await stat(path.bytes).catch(() => null) : found;
    entries.push({ ...path, name: showName(found.name), kind: kindOf(target), isLink });
  }
  return entries.sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** Whether a path names a folder. If the path cannot be looked at, reading it will report why. */
export async function isFolder({ bytes }: Path): Promise<boolean> {
  return kindOf(await stat(bytes).catch(() => null)) === 'folder';
}

/** The path that an argument means. Node has put U+FFFD for its bytes that are not UTF-8, so those are looked up. */
export async function findPath(argument: string): Promise<Path> {
  const asGiven = { bytes: Buffer.from(argument), label: argument };
  if (!argument.includes('\ufffd') || (await lstat(argument).catch(() => null))) return asGiven;
  const folder = await findPath(dirname(argument));
  const names = await readdir(folder.bytes, { encoding: 'buffer' }).catch(() => []);
  const [name, other] = names.filter((candidate) => candidate.toString() === basename(argument));
  if (other) throw new InputError('the name is not UTF-8, and fits several files; name their folder instead');
  return name ? pathIn(folder, name) : asGiven;
}
