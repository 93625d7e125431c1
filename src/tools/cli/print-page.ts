import { Buffer } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Answer } from '../answers/index.js';
import { findCharset } from '../../encoding/charsets/labels.js';
import type { HeaderInput } from '../../encoding/raw-input.js';

/**
 * The page with a header in it. Of the body it holds only the answer about a bounce.
 * Both are written as base64, so that no text of the message can be taken for markup.
 */
export async function fillPage(
  head: HeaderInput,
  fallbackCharset: string | undefined,
  answer: Answer | null = null,
): Promise<string> {
  const page = await readFile(join(__dirname, 'mime-headers.html'), 'utf8');
  const charset = (fallbackCharset && findCharset(fallbackCharset)) ?? '';
  const bounce = answer ? Buffer.from(JSON.stringify(answer)).toString('base64') : '';
  return page
    .trimEnd()
    .replace(
      'data-charset="" data-message="" data-bounce=""',
      `data-charset="${charset}" data-message="${Buffer.from(head).toString('base64')}" data-bounce="${bounce}"`,
    );
}
