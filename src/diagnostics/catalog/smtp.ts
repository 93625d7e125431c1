import type { DefectType } from '../defect.js';

/** The defects of addresses under the `smtp` profile. */
export const SMTP_DEFECTS = {
  smtpSyntax: {
    code: 'smtp-syntax',
    severity: 'invalid',
    message: 'SMTP allows no comments, white space, control characters or obsolete forms',
  },
  localPartTooLong: {
    code: 'local-part-too-long',
    severity: 'invalid',
    message: 'The local part is longer than 64 octets',
  },
  addressTooLong: { code: 'address-too-long', severity: 'invalid', message: 'The address is longer than 254 octets' },
  invalidHostName: {
    code: 'invalid-host-name',
    severity: 'invalid',
    message: 'A host name is labels of 1 to 63 letters, digits and inner hyphens, the last not all digits',
  },
  invalidAddressLiteral: {
    code: 'invalid-address-literal',
    severity: 'invalid',
    message: 'The literal is no IPv4 or IPv6 address',
  },
} satisfies Record<string, DefectType>;
