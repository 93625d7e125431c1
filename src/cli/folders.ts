// Finds the message files and the mbox files in a folder.
import { access, constants, realpath } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { isEmlx } from './emlx.js';
import { explainSystemError, InputError } from './input.js';
import { isMboxFile } from './mbox-start.js';
import { type Entry, listEntries, type Path } from './paths.js';

/** How to search a folder. */
export interface Search {
  readonly subfolders: boolean;
  readonly mbox: boolean;
  /** Is told of a subfolder that cannot be read. The search goes on without that subfolder. */
  readonly onError: (folder: string, error: unknown) => void;
}

/** A file to read. */
export interface MailFile extends Entry {
  readonly isMbox: boolean;
}

const MAILDIR_FOLDERS = ['cur', 'new'];

const isEml = ({ name }: Entry): boolean => /\.eml$/i.test(name);
const isHidden = ({ name }: Entry): boolean => name.startsWith('.');

async function listFiles(folder: Path): Promise<Entry[]> {
  return (await listEntries(folder)).filter((entry) => entry.kind !== 'folder' && !isHidden(entry));
}

async function orNothing(folder: Path, { onError }: Search, list: (path: Path) => Promise<Entry[]>): Promise<Entry[]> {
  return list(folder).catch((error: unknown) => {
    onError(folder.label, explainSystemError(error));
    return [];
  });
}

/** The files in a folder and in all folders below it. Each folder is read once, so links cannot form a loop. */
async function listFilesBelow(top: Path, search: Search): Promise<Entry[]> {
  // Apple Mail numbers its files, and 2.emlx arrived before 10.emlx.
  const collator = new Intl.Collator('en', { numeric: true });
  const seen = new Set<string>();
  const links: Entry[] = [];

  async function walk(folder: Path): Promise<Entry[]> {
    const real = await realpath(folder.bytes, 'latin1');
    if (seen.has(real)) return [];
    seen.add(real);
    const entries = (await listEntries(folder)).filter((entry) => !isHidden(entry));
    const lists: Entry[][] = [];
    for (const entry of entries.sort((a, b) => collator.compare(a.name, b.name))) {
      if (entry.kind !== 'folder') lists.push([entry]);
      else if (entry.isLink) links.push(entry);
      else lists.push(await orNothing(entry, search, walk));
    }
    return lists.flat();
  }

  const lists = [await walk(top)];
  // Links come last, so that a folder with two paths keeps its own. This loop also takes the links that it finds.
  for (const link of links) lists.push(await orNothing(link, search, walk));
  return lists.flat();
}

/** The cur/ and new/ of a Maildir. Any other folder has neither. */
async function findMaildirFolders(folder: Path): Promise<Entry[]> {
  // A folder that may be listed but not entered gets one error, and not one for each file.
  await access(folder.bytes, constants.X_OK);
  return (await listEntries(folder)).filter(({ kind, name }) => kind === 'folder' && MAILDIR_FOLDERS.includes(name));
}

/** In a Maildir++, the mail folder Work/Bills is a Maildir named `.Work.Bills`. */
async function findDotMaildirFolders(folder: Path, search: Search): Promise<Entry[]> {
  const found: Entry[] = [];
  for (const entry of await listEntries(folder))
    if (entry.kind === 'folder' && isHidden(entry)) found.push(...(await orNothing(entry, search, findMaildirFolders)));
  return found;
}

/** Those `files` that are `messages` or, with `--mbox`, mbox files. An mbox may have any name, such as `Inbox`. */
async function pick(files: Entry[], messages: Entry[], { mbox }: Search): Promise<MailFile[]> {
  const wanted = new Set(messages);
  const picked: MailFile[] = [];
  for (const file of files) {
    const isMbox = mbox && (await isMboxFile(file));
    if (isMbox || wanted.has(file)) picked.push({ ...file, isMbox });
  }
  return picked;
}

/** The messages of a Maildir, or null if the folder is not a Maildir. */
async function listMaildir(folder: Path, search: Search): Promise<MailFile[] | null> {
  const own = await findMaildirFolders(folder);
  const below = search.subfolders ? await findDotMaildirFolders(folder, search) : [];
  if (own.length + below.length === 0) return null;
  const lists = await Promise.all(own.map(listFiles));
  for (const path of below) lists.push(await orNothing(path, search, listFiles));
  const files = lists.flat();
  return pick(files, files, search);
}

async function listSavedMail(folder: Path, search: Search): Promise<MailFile[]> {
  const { subfolders } = search;
  const own = await listFiles(folder);
  const pickedHere = subfolders ? [] : await pick(own, own.filter(isEml), search);
  if (pickedHere.length > 0) return pickedHere;
  const all = await listFilesBelow(folder, search);
  // Apple Mail keeps attached files in folders of this name. They may be messages, but they are not in the mailbox.
  const isAttached = ({ label }: Entry): boolean => relative(folder.label, label).split(sep).includes('Attachments');
  const isApple = all.some((file) => isEmlx(file.name) && !isAttached(file));
  const candidates = isApple ? all.filter((file) => !isAttached(file)) : all;
  const messages = candidates.filter((file) => isEmlx(file.name) || (subfolders && isEml(file)));
  const picked = await pick(subfolders ? candidates : messages, messages, search);
  if (picked.length > 0) return picked;
  const missing = search.mbox ? 'no mbox file, no .eml file' : 'no .eml file';
  throw new InputError(`is a directory with ${missing}, and no cur/ or new/${await suggest(folder, own, all, search)}`);
}

async function suggest(folder: Path, own: Entry[], all: Entry[], search: Search): Promise<string> {
  const hasMbox = async (files: Entry[]): Promise<boolean> =>
    (await pick(files, [], { ...search, mbox: true })).length > 0;
  // Apple Mail's "Export Mailbox" writes a folder with an mbox file in it.
  if (own.some(({ name }) => name === 'mbox')) return `; try --mbox ${join(folder.label, 'mbox')}`;
  if (all.some(isEml)) return '; --subfolders reads the .eml files below it';
  if (search.mbox) return (await hasMbox(all)) ? '; --subfolders reads the mbox files below it' : '';
  return (await hasMbox(own)) ? '; --mbox reads the mbox files in it' : '';
}

/** The files of a Maildir, of Apple Mail, or of a folder of .eml or mbox files. Any other folder throws an InputError. */
export async function listMail(folder: Path, search: Search): Promise<MailFile[]> {
  try {
    return (await listMaildir(folder, search)) ?? (await listSavedMail(folder, search));
  } catch (error) {
    throw explainSystemError(error);
  }
}
