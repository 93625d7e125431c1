// Reads the values of a report's fields (RFC 3464 sections 2.2 and 2.3). A missing or empty field gives null.
import { ADDRESS_DEFECTS } from '../../diagnostics/catalog/address.js';
import type { DefectType, Header } from '../../index.js';
import { findAddress, SECOND_ADDRESS, TEXT_AFTER_ADDRESS } from '../../grammars/recipient-address.js';
import { unescapeAddress } from '../../grammars/utf8-address.js';
import { readValue, withoutComments } from '../fields.js';
import { type Report, REPORT_DEFECTS } from './defects.js';
import { type ReportField, valueOf } from './paragraphs.js';

// type ";"   Mimecast writes "rfc/822". An SMTP reply starts with a digit, so "550 busy; try later" has no type.
const TYPE = /^([a-z][\w./+-]*)[ \t]*(?:\([^()]*\)[ \t]*)?;/i;
const LIST = /[,>]\s+<[^<>]*>$/;
const ONLY_FINAL_SEMICOLON = /^[^;]*;[\s;]*$/;

/** Reads the first field of each name among some fields, and reports what is wrong with it. */
export class ValueReader {
  constructor(
    private readonly fields: readonly ReportField[],
    private readonly report: Report,
  ) {}

  /** The value as it is written. */
  text(key: string): string | null {
    const field = this.find(key);
    return (field && valueOf(field)) || null;
  }

  /** The value after its type, and otherwise as it is written. */
  typedText(key: string): string | null {
    return this.typed(key)?.text ?? null;
  }

  /** mta-name-type ";" mta-name */
  serverName(key: string): string | null {
    return withoutComments(this.typedText(key) ?? '') || null;
  }

  /** address-type ";" generic-address. It need not be a mailbox: a server may name a program or a file. */
  address(key: string): string | null {
    const typed = this.typed(key);
    if (!typed) return null;
    const { type, text, field } = typed;
    const defects: DefectType[] = [];
    const report = (defect: DefectType): void => void defects.push(defect);
    const found = findAddress(text, type || null, report, report);
    // To pick one address of a list could strike off the wrong one.
    const written = defects.includes(SECOND_ADDRESS) && LIST.test(text) ? text : found;
    const address = type === 'utf-8' ? unescapeAddress(written, report) : written;
    for (const defect of defects) {
      // A report and the grammar have different codes for a final semicolon, and programs rely on each.
      const isSemicolon = defect === TEXT_AFTER_ADDRESS && ONLY_FINAL_SEMICOLON.test(text);
      this.report(isSemicolon ? ADDRESS_DEFECTS.semicolonSeparator : defect, field);
    }
    return address || null;
  }

  /** date-time */
  date(key: string): Date | null {
    const field = this.find(key);
    if (!field) return null;
    const header = readValue('Date', valueOf(field));
    this.passOn(header, field);
    return header.date;
  }

  private find(name: string): ReportField | undefined {
    const [first, ...others] = this.fields.filter(({ key }) => key === name);
    for (const other of others) this.report(REPORT_DEFECTS.repeatedField, other);
    return first;
  }

  private typed(key: string): { type: string; text: string; field: ReportField } | null {
    const field = this.find(key);
    if (!field) return null;
    const value = valueOf(field);
    const [prefix = '', type = ''] = TYPE.exec(value) ?? [];
    if (type === '') this.report(REPORT_DEFECTS.missingType, field);
    const text = value.slice(prefix.length).replace(/^;/, '').trim();
    return text === '' ? null : { type: type.toLowerCase(), text, field };
  }

  private passOn({ defects }: Header, field: ReportField): void {
    for (const defect of defects) this.report(defect, field);
  }
}
