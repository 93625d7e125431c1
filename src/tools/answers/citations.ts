// The names under which an answer cites its fields.
import type { AnyHeaderBlock } from '../../mail/index.js';
import { findIndexes } from './fields.js';
import type { Answer, Source, Statement } from './answer.js';

/** A field, and what to call it. */
export interface Citation {
  readonly label: string;
  readonly source: Source;
}

/** A statement, and the fields to name after it. */
export interface CitedStatement {
  readonly statement: Statement;
  readonly citations: readonly Citation[];
}

/** The summary and the details of an answer. A statement that rests on the same fields as the one before it cites none. */
export function citeFields({ summary, details }: Answer, headers: AnyHeaderBlock): CitedStatement[] {
  const hops = findIndexes(headers, 'Received').reverse();
  const cite = (source: Source): Citation => ({
    label: source.name === 'Received' ? `Received #${hops.indexOf(source.index ?? -1) + 1}` : source.name,
    source,
  });
  return [summary, ...details].map((statement, position, all) => {
    const isRepeat = JSON.stringify(statement.fields) === JSON.stringify(all[position - 1]?.fields);
    return { statement, citations: isRepeat ? [] : statement.fields.map(cite) };
  });
}
