import { Buffer } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { findCharset } from '../encoding/charsets/labels.js';
import type { HeaderInput } from '../encoding/raw-input.js';

/** The page with a header in it. As base64, no header can end its element or be taken for markup. */
export async function fillPage(head: HeaderInput, fallbackCharset: string | undefined): Promise<string> {
  const page = await readFile(join(__dirname, 'mime-headers.html'), 'utf8');
  const charset = (fallbackCharset && findCharset(fallbackCharset)) ?? '';
  return page
    .trimEnd()
    .replace(
      'data-charset="" data-message=""',
      `data-charset="${charset}" data-message="${Buffer.from(head).toString('base64')}"`,
    );
}
