import { invalid, obsolete, suspicious } from '../defect.js';

/** The defects of address headers. */
export const ADDRESS_DEFECTS = {
  missingAddress: invalid('missing-address', 'The name has no address'),
  emptyAddress: invalid('empty-address', 'The angle brackets hold no address'),
  missingDomain: invalid('missing-domain', 'The address has no domain'),
  missingLocalPart: invalid('missing-local-part', 'The address has no local part'),
  misplacedDot: invalid('misplaced-dot', 'The address has a misplaced dot'),
  missingDot: invalid('missing-dot', 'The address has no dot between its words; joined'),
  specialInAddress: invalid('special-in-address', 'The address holds a character that is not allowed here'),
  malformedRoute: invalid('malformed-route', 'The route is malformed'),
  missingComma: invalid('missing-comma', 'The entry has no comma before it'),
  semicolonSeparator: invalid('semicolon-separator', 'The semicolon ends no group; read as a comma'),
  commaInName: invalid('comma-in-name', 'The words have no address; read as part of the next name'),
  nameAfterAddress: invalid('name-after-address', 'The address has words after it; read as its name'),
  missingGroupName: invalid('missing-group-name', 'The group has no name'),
  unclosedGroup: invalid('unclosed-group', 'The group is never closed'),
  nestedGroup: invalid('nested-group', 'The group is nested; read as part of the outer group'),
  sourceRoute: obsolete('source-route', 'The address has a source route'),
  emptyMember: obsolete('empty-member', 'The list has an empty member'),
  obsoleteAddress: obsolete('obsolete-address', 'The address has white space, comments or quotes between its dots'),
  addressInName: suspicious('address-in-name', 'The name shows another address'),
  encodedWordInAddress: suspicious('encoded-word-in-address', 'The address holds an encoded word; left as written'),
};
