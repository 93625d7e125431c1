// regular-parameter-name = attribute [section]   (RFC 2231 section 7)
// extended-initial-name  = attribute [initial-section] "*"
// section                = "*0" / "*" %x31-39 *DIGIT
import { PARAMETER_DEFECTS } from '../../diagnostics/catalog/parameter.js';
import { reportDeceptiveText } from '../../diagnostics/deceptive-text.js';
import type { Span } from '../../diagnostics/defect.js';
import { hasEncodedWord } from '../../encoding/encoded-word-pattern.js';
import { decodeExtendedValue, type Section } from '../../encoding/extended-value.js';
import { singleRun, type TaggedText } from '../../encoding/languages.js';
import type { HeaderPartFactory } from '../../parts/header-part-factory.js';
import type { HeaderPart } from '../../parts/header-part.js';
import type { ParameterPart } from '../../parts/parameter-part.js';
import { taggedText } from '../../parts/tagged-text.js';
import type { TokenIterator } from '../../tokens/token-iterator.js';
import type { WrittenParameter } from './written-parameters.js';

interface NumberedSection extends Section, Span {
  readonly number: number;
  readonly hasValue: boolean;
}

/** One of the values given for a name. Of several, the lowest rank counts, and then the first. */
interface Candidate extends Span {
  readonly text: TaggedText;
  readonly rank: number;
}

const SUFFIX = /\*(?:(\d{1,9})(\*)?)?$/;
const WELL_FORMED_NAME = /^.[^*]*(?:\*(?:0|[1-9]\d{0,8}))?\*?$/;
const EXTENDED_RANK = 0;
const PLAIN_RANK = 1;
// Mailers send both forms for old readers, so the plain one can stand in for a damaged one.
const DAMAGED_RANK = 2;
const NO_VALUE_RANK = 3;

// The values of these parameters mean the same in any letter case. A boundary or a file name does not.
const IGNORES_CASE = /^(?:charset|format|delsp|micalg|protocol|method|(?:access-|reply-|report-|smime-)?type)$/;

function isSameValue(name: string, first: string, second: string): boolean {
  return first === second || (IGNORES_CASE.test(name) && first.toLowerCase() === second.toLowerCase());
}

const joinSectionValues = (sections: readonly Section[]): string => sections.map(({ value }) => value).join('');

/** The sections in order, each number once. They are whole if none is missing, lacks its value or is contradicted. */
function orderSections(
  name: string,
  sections: NumberedSection[],
  tokens: TokenIterator,
): { ordered: NumberedSection[]; isWhole: boolean } {
  const ordered: NumberedSection[] = [];
  let isWhole = true;
  for (const section of sections.sort((a, b) => a.number - b.number || Number(b.hasValue) - Number(a.hasValue))) {
    const last = ordered.at(-1);
    if (section.number !== (last?.number ?? -1) + 1) tokens.report(PARAMETER_DEFECTS.brokenContinuation, section);
    if (section.number !== last?.number) {
      isWhole &&= section.hasValue && section.number === ordered.length;
      ordered.push(section);
    } else if (!isSameValue(name, section.value, last.value)) {
      isWhole = false;
      tokens.report(PARAMETER_DEFECTS.conflictingParameter, section);
    }
  }
  return { ordered, isWhole };
}

/** Joins and decodes the parameters of one header. */
export class ParameterAssembler {
  /** The value that counts so far; null while a name has only sections. */
  private readonly chosen = new Map<string, Candidate | null>();
  private readonly sections = new Map<string, NumberedSection[]>();
  /** The names that have a section with a malformed number, as in `name*01` or `name*x`. */
  private readonly misnumbered = new Set<string>();

  constructor(
    private readonly factory: HeaderPartFactory,
    private readonly tokens: TokenIterator,
  ) {}

  /** Takes the next parameter or section. */
  add(written: WrittenParameter): void {
    const { value, hasValue, start, end } = written;
    const star = written.name.indexOf('*', 1);
    if (star > 0 && !WELL_FORMED_NAME.test(written.name)) {
      this.tokens.report(PARAMETER_DEFECTS.brokenContinuation, written);
      this.misnumbered.add(written.name.slice(0, star));
    }
    const suffix = star > 0 ? SUFFIX.exec(written.name) : null;
    const name = suffix?.index ? written.name.slice(0, suffix.index) : written.name;
    if (!suffix?.index) {
      const text = this.decodePlain(name, value, written, written.decoded);
      this.offer(name, { text, rank: hasValue ? PLAIN_RANK : NO_VALUE_RANK, start, end });
    } else if (suffix[1] === undefined) {
      this.offer(name, this.decodeExtended(name, [{ value, isExtended: true }], written));
    } else {
      const isExtended = suffix[2] !== undefined;
      this.addSection(name, { value, hasValue, isExtended, number: Number(suffix[1]), start, end });
    }
  }

  /** One part for each name, in the order of their first appearance. */
  finish(): ParameterPart[] {
    for (const [name, sections] of this.sections) this.offer(name, this.joinSections(name, sections));
    const parts: ParameterPart[] = [];
    for (const [name, candidate] of this.chosen) {
      if (!candidate) continue;
      reportDeceptiveText(candidate.text.value, candidate, this.tokens);
      parts.push(this.factory.newParameterPart(name, candidate.text, candidate));
    }
    return parts;
  }

  private addSection(name: string, section: NumberedSection): void {
    const sections = this.sections.get(name);
    if (sections) sections.push(section);
    else this.sections.set(name, [section]);
    if (!this.chosen.has(name)) this.chosen.set(name, null);
  }

  private offer(name: string, next: Candidate): void {
    const best = this.chosen.get(name);
    const wins = !best || next.rank < best.rank || (next.rank === best.rank && next.start < best.start);
    if (wins) this.chosen.set(name, next);
    if (best && !isSameValue(name, best.text.value, next.text.value))
      this.tokens.report(PARAMETER_DEFECTS.conflictingParameter, wins ? best : next);
  }

  private decodePlain(name: string, value: string, span: Span, decoded: HeaderPart | null): TaggedText {
    // A boundary must match the delimiter lines of the body, even if it looks like an encoded word.
    if (name === 'boundary') return { value, languages: singleRun(value) };
    return taggedText(decoded ?? this.factory.newInstance(value, this.tokens, span));
  }

  private decodeExtended(name: string, sections: readonly Section[], { start, end }: Span): Candidate {
    const span = { start, end };
    const { value, language, defects, isDamaged } = decodeExtendedValue(sections, this.tokens.options.fallbackCharset);
    for (const defect of defects) this.tokens.report(defect, span);
    // Repair: encoded words in place of percent-encoding. An encoded word that is itself percent-encoded stays text.
    const isEncoded = hasEncodedWord(joinSectionValues(sections));
    if (isEncoded && !defects.has(PARAMETER_DEFECTS.malformedExtendedValue))
      this.tokens.report(PARAMETER_DEFECTS.malformedExtendedValue, span);
    const text = isEncoded
      ? this.decodePlain(name, value, span, null)
      : { value, languages: singleRun(value, language) };
    return { text, rank: isDamaged ? DAMAGED_RANK : EXTENDED_RANK, start, end };
  }

  private joinSections(name: string, sections: NumberedSection[]): Candidate {
    const span = { start: sections[0]?.start ?? 0, end: sections.at(-1)?.end ?? 0 };
    const { ordered, isWhole } = orderSections(name, sections, this.tokens);
    const joined = ordered.some((section) => section.isExtended)
      ? this.decodeExtended(name, ordered, span)
      : { text: this.decodePlain(name, joinSectionValues(ordered), span, null), rank: EXTENDED_RANK, ...span };
    return isWhole && !this.misnumbered.has(name) ? joined : { ...joined, rank: DAMAGED_RANK };
  }
}
