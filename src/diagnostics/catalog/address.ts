import { invalid, obsolete, suspicious } from '../defect.js';

/** The defects of address headers. */
export const ADDRESS_DEFECTS = {
  missingAddress: invalid('missing-address', 'There is no address, only a name'),
  emptyAddress: invalid('empty-address', 'The angle brackets hold no address'),
  missingDomain: invalid('missing-domain', 'The address has no domain'),
  missingLocalPart: invalid('missing-local-part', 'The address has nothing before its @'),
  misplacedDot: invalid('misplaced-dot', 'A dot begins or ends part of the address, or follows another dot'),
  missingDot: invalid('missing-dot', 'Words of the address have no dot between them; joined'),
  specialInAddress: invalid('special-in-address', 'The address holds a character that is not allowed in this place'),
  malformedRoute: invalid('malformed-route', 'The route is not a list of @domain entries'),
  missingComma: invalid('missing-comma', 'No comma comes before this entry'),
  semicolonSeparator: invalid('semicolon-separator', 'A semicolon outside a group; read as a comma'),
  commaInName: invalid('comma-in-name', 'Words without an address; read as the start of the name that follows'),
  nameAfterAddress: invalid('name-after-address', 'Words follow an address that has no name; read as its name'),
  missingGroupName: invalid('missing-group-name', 'The group has no name'),
  unclosedGroup: invalid('unclosed-group', 'The group has no closing semicolon'),
  nestedGroup: invalid('nested-group', 'A group inside a group; its members join the outer one'),
  sourceRoute: obsolete('source-route', 'The address has a source route'),
  emptyMember: obsolete('empty-member', 'The list has an empty member'),
  obsoleteAddress: obsolete(
    'obsolete-address',
    'The address has white space, comments or quoted words between its dots',
  ),
  addressInName: suspicious('address-in-name', 'The name shows another address'),
  encodedWordInAddress: suspicious('encoded-word-in-address', 'The address holds an encoded word; left as written'),
  colonInName: invalid('colon-in-name', 'No semicolon closes this group; the colon is read as part of a name'),
  mailtoLink: invalid('mailto-link', 'A mailto: link; read as its address, or ignored where it repeats one'),
};
