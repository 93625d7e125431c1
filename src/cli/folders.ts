import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { explainSystemError, InputError } from './input.js';

const MAILDIR_FOLDERS = ['cur', 'new'];

/** Whether a path names a folder. One that cannot be looked at is left for reading to report. */
export async function isFolder(path: string): Promise<boolean> {
  return path !== '-' && (await stat(path).catch(() => null))?.isDirectory() === true;
}

async function listFiles(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => !entry.isDirectory() && !entry.name.startsWith('.')).map(({ name }) => name);
  return names.sort().map((name) => join(folder, name));
}

/** The messages of a Maildir, or else the .eml files of a folder, by name. */
export async function listMessages(folder: string): Promise<string[]> {
  try {
    const boxes: string[] = [];
    for (const name of MAILDIR_FOLDERS) if (await isFolder(join(folder, name))) boxes.push(join(folder, name));
    if (boxes.length > 0) return (await Promise.all(boxes.map(listFiles))).flat();
    const files = (await listFiles(folder)).filter((file) => /\.eml$/i.test(file));
    if (files.length > 0) return files;
  } catch (error) {
    throw explainSystemError(error);
  }
  throw new InputError('is a directory with no .eml file, and no cur/ or new/');
}
