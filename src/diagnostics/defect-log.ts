import { createDefect, type Defect, type DefectType, isInvalid, type Span } from './defect.js';
import { MAX_DEFECTS } from './limits.js';

/** Adds a defect to a list, or to the closing `too-many-defects` entry once the list is full. */
export function logDefect(log: Defect[], type: DefectType, span: Span): void {
  if (log.length < MAX_DEFECTS) {
    log.push(createDefect(type, span));
    return;
  }
  // The closing entry takes the worst severity of those it stands for, so a flood cannot hide a repair from `strict`.
  const closing = log[MAX_DEFECTS];
  if (closing && (isInvalid(closing) || closing.severity === type.severity || type.severity === 'obsolete')) return;
  const message = `More than ${MAX_DEFECTS} defects; the rest are not listed`;
  log[MAX_DEFECTS] = createDefect({ code: 'too-many-defects', severity: type.severity, message }, span);
}

/** Puts a list of defects in source order; a `too-many-defects` entry stays last. */
export function sortDefects(log: Defect[]): Defect[] {
  if (log.length < 2) return log;
  const closing = log.splice(MAX_DEFECTS);
  return log.sort((a, b) => a.start - b.start).concat(closing);
}

/** A finished list of defects with one more. */
export function withDefect(defects: readonly Defect[], type: DefectType, span: Span): Defect[] {
  const log = [...defects];
  logDefect(log, type, span);
  return sortDefects(log);
}
