import { isMimeToken } from '../encoding/syntax.js';
import { roomAfter } from '../format/fold.js';
import { stringOf, writePhrase } from '../format/text.js';
import { defineGrammar } from './definition.js';
import { toTextHeader } from './text.js';

/** Words with comments among them. */
export const GENERIC = /* @__PURE__ */ defineGrammar({
  fields: ['mime-version', 'content-transfer-encoding', 'precedence'],
  root: 'generic',
  result: (header) => toTextHeader('generic', header),
  format(value, { name, utf8 }) {
    const text = stringOf(name, value, 'text');
    return isMimeToken(text) ? [text] : writePhrase(text, utf8, roomAfter(name));
  },
});
