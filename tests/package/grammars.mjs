import * as s from 'mime-header-parser/syntax';

export default { X: s.grammar('x', { count: s.number }) };
