import { invalid } from '../defect.js';

/** The defects of addresses under the `smtp` profile. */
export const SMTP_DEFECTS = {
  smtpSyntax: invalid(
    'smtp-syntax',
    'The profile allows no comments, blanks, invisible or control characters, or obsolete forms',
  ),
  localPartTooLong: invalid('local-part-too-long', 'The local part is longer than 64 octets'),
  addressTooLong: invalid('address-too-long', 'The address is longer than 254 octets'),
  invalidHostName: invalid(
    'invalid-host-name',
    'A host name is labels of 1 to 63 letters, digits and inner hyphens, the last not all digits',
  ),
  invalidAddressLiteral: invalid('invalid-address-literal', 'The literal is no IPv4 or IPv6 address'),
};
