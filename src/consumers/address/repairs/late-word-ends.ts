// Repair: some mailers encode a whole mailbox, as in `=?UTF-8?Q?Zo=C3=AB_<zoe@example.com>?=`. The address stands there
// as plain text, and is never decoded. Only the name needs the end of the word.
import { TEXT_DEFECTS } from '../../../diagnostics/catalog/text.js';
import { spanOf } from '../../../diagnostics/defect.js';
import { AddressPart } from '../../../parts/address-part.js';
import type { HeaderPart } from '../../../parts/header-part.js';
import { isToken, Token } from '../../../parts/token.js';
import type { TokenIterator } from '../../../tokens/token-iterator.js';
import { OPEN_Q_WORD } from '../../helpers/phrase.js';
import { isEntry } from '../rules/list-rules.js';

// The quotes around the name and the space after it were syntax before the mailer encoded them.
const LAST_SPACE = /(?:_|=20)$/;
const QUOTED_NAME = /^([^"]*\?q\?)"([^"]*)"$/i;

/** The parts of a member, with a `?=` that follows its first angle address moved to the end of the name. */
export function closeLateWord(parts: readonly HeaderPart[], tokens: TokenIterator): readonly HeaderPart[] {
  const index = parts.findIndex(isEntry);
  const address = parts[index];
  const closer = parts[index + 1];
  if (!(address instanceof AddressPart) || !closer || !isToken(closer, '?=')) return parts;
  const span = spanOf(parts.slice(0, index));
  const name = tokens.source.slice(span.start, span.end);
  if (!OPEN_Q_WORD.test(name)) return parts;
  tokens.report(TEXT_DEFECTS.malformedEncodedWord, closer);
  const word = `${name.replace(LAST_SPACE, '').replace(QUOTED_NAME, '$1$2')}?=`;
  return [new Token(word, span), address, ...parts.slice(index + 2)];
}
