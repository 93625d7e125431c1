// In a paste a colon may open a group, end the name in `Ann: ann@example.com`, or be text. What follows it tells which.
import { ADDRESS_DEFECTS } from '../../../diagnostics/catalog/address.js';
import { matchesAt } from '../../../tokens/patterns.js';
import type { DefectReporter } from '../../../diagnostics/defect.js';
import { NEVER_SYNTAX } from '../repairs/name-colons.js';
import { BARE_ADDRESS, GROUP_END, LABEL_END, ROW_BREAK, TEXT_MARK } from './layout.js';

type Role = 'group' | 'open group' | 'label' | 'text';

const COLON_OR_BRACKETS = /<[^<>\n]*>|\[[^[\]\n]*\]|:/g;
// A row that ends with a comma goes on in the next one.
const CONTINUED_ROW = /, *\n/g;
// A semicolon that closes a group is in the group's row or ends a row. One that touches two words separates columns.
const CLOSED = /^[^;\n]*;(?![^\s,;])|^\s*;|^[^;\n@]*@[^;\n]*;|^[^;]*; *(?:\n|$)/;
const STARTS_WITH_ADDRESS = /* @__PURE__ */ new RegExp(String.raw`^\s*(?:<|${BARE_ADDRESS})`);

/** The role of a colon. `after` is the text up to the next colon, and `next` is the role of that one. */
function findRole(after: string, next: Role | undefined): Role {
  const joined = after.replace(CONTINUED_ROW, ',');
  const [row = ''] = joined.split(ROW_BREAK, 1);
  const addresses = row.split(/\S@/).length - 1;
  // In `Ann: a@x; Bo: b@x` the semicolon only separates.
  const isAmongLabels = next === 'label' && addresses === 1;
  if (CLOSED.test(joined) && !isAmongLabels) return 'group';
  if (addresses > 1 || row.trim() === '') return 'open group';
  return STARTS_WITH_ADDRESS.test(row) ? 'label' : 'text';
}

/** Marks each colon that opens no group. A group without its semicolon ends above the next group, so that none nests. */
export function readColons(text: string, reporter: DefectReporter): string {
  if (!text.includes(':')) return text;
  const characters = text.split('');
  const colons = Array.from(text.matchAll(COLON_OR_BRACKETS), ({ index }) => index).filter((at) => text[at] === ':');
  let end = text.length;
  let role: Role | undefined;
  let nextGroup = 0;
  for (const colon of colons.reverse()) {
    if (matchesAt(NEVER_SYNTAX, text, colon)) {
      characters[colon] = TEXT_MARK;
      continue;
    }
    role = findRole(text.slice(colon + 1, end), role);
    end = colon;
    // Without a space, as in `ann:reed@example.com`, the colon may be a typing error. A space there gets a defect.
    if (role === 'label') characters[colon] = /\s/.test(text.charAt(colon + 1)) ? LABEL_END : ' ';
    else if (role === 'text') characters[colon] = TEXT_MARK;
    else {
      const lastBreak = text.slice(colon, nextGroup).lastIndexOf(ROW_BREAK);
      if (role === 'open group' && lastBreak >= 0) {
        characters[colon + lastBreak] = GROUP_END;
        reporter.report(ADDRESS_DEFECTS.unclosedGroup, { start: colon, end: colon + 1 });
      }
      nextGroup = colon;
    }
  }
  return characters.join('');
}
