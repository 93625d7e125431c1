export const codesOf = ({ defects }) => defects.map(({ code }) => code);
export const pairsOf = ({ mailboxes }) => mailboxes.map(({ name, email }) => [name, email]);
export const sourceOf = ({ raw }, { start, end }) => raw.slice(start, end);
export const partsOf = ({ parts }) => parts.map(({ kind, value }) => [kind, value]);
export const hasInvalid = ({ defects }) => defects.some(({ severity }) => severity === 'invalid');
export const latin1 = (text) => Buffer.from(text, 'latin1');
