import type { Header } from '../index.js';

/** Whether a field may hold text that a sender slipped in. */
export function isDoubtful({ defects }: Pick<Header, 'defects'>): boolean {
  // The defects that `too-many-defects` stands for may include a suspicious one.
  return defects.some(({ severity, code }) => severity === 'suspicious' || code === 'too-many-defects');
}
