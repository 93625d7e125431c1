import type { DefectType } from '../defect.js';

/** The defects of address headers. */
export const ADDRESS_DEFECTS = {
  missingAddress: { code: 'missing-address', severity: 'invalid', message: 'There is no address, only a name' },
  emptyAddress: { code: 'empty-address', severity: 'invalid', message: 'The angle brackets hold no address' },
  missingDomain: { code: 'missing-domain', severity: 'invalid', message: 'The address has no domain' },
  missingLocalPart: {
    code: 'missing-local-part',
    severity: 'invalid',
    message: 'The address has nothing before its @',
  },
  misplacedDot: {
    code: 'misplaced-dot',
    severity: 'invalid',
    message: 'A dot begins or ends part of the address, or follows another dot',
  },
  missingDot: {
    code: 'missing-dot',
    severity: 'invalid',
    message: 'Words of the address have no dot between them; joined',
  },
  specialInAddress: {
    code: 'special-in-address',
    severity: 'invalid',
    message: 'The address holds a character that is not allowed in this place',
  },
  malformedRoute: {
    code: 'malformed-route',
    severity: 'invalid',
    message: 'The route is not a list of @domain entries',
  },
  missingComma: { code: 'missing-comma', severity: 'invalid', message: 'No comma comes before this entry' },
  semicolonSeparator: {
    code: 'semicolon-separator',
    severity: 'invalid',
    message: 'A semicolon outside a group; read as a comma',
  },
  commaInName: {
    code: 'comma-in-name',
    severity: 'invalid',
    message: 'Words without an address; read as the start of the name that follows',
  },
  nameAfterAddress: {
    code: 'name-after-address',
    severity: 'invalid',
    message: 'Words follow an address that has no name; read as its name',
  },
  missingGroupName: { code: 'missing-group-name', severity: 'invalid', message: 'The group has no name' },
  unclosedGroup: { code: 'unclosed-group', severity: 'invalid', message: 'The group has no closing semicolon' },
  nestedGroup: {
    code: 'nested-group',
    severity: 'invalid',
    message: 'A group inside a group; its members join the outer one',
  },
  sourceRoute: { code: 'source-route', severity: 'obsolete', message: 'The address has a source route' },
  emptyMember: { code: 'empty-member', severity: 'obsolete', message: 'The list has an empty member' },
  obsoleteAddress: {
    code: 'obsolete-address',
    severity: 'obsolete',
    message: 'The address has white space, comments or quoted words between its dots',
  },
  addressInName: {
    code: 'address-in-name',
    severity: 'suspicious',
    message: "The name shows an address other than the mailbox's own",
  },
  encodedWordInAddress: {
    code: 'encoded-word-in-address',
    severity: 'suspicious',
    message: 'The address holds an encoded word; left as written',
  },
} satisfies Record<string, DefectType>;
