import { invalid, obsolete, suspicious } from '../defect.js';

/** The defects of address fields. */
export const ADDRESS_DEFECTS = {
  missingAddress: invalid('missing-address', 'There is no address, only a name'),
  emptyAddress: invalid('empty-address', 'The angle brackets hold no address'),
  missingDomain: invalid('missing-domain', 'The address has no domain'),
  missingLocalPart: invalid('missing-local-part', 'The address has nothing before its @'),
  misplacedDot: invalid('misplaced-dot', 'A dot begins or ends part of the address, or follows another dot'),
  missingDot: invalid('missing-dot', 'Two words of the address have no dot between them; they are joined'),
  specialInAddress: invalid('special-in-address', 'The address holds a character that is not allowed in this place'),
  malformedRoute: invalid('malformed-route', 'The route is not a list of @domain entries'),
  missingComma: invalid('missing-comma', 'No comma comes before this entry'),
  semicolonSeparator: invalid('semicolon-separator', 'A semicolon stands outside a group; it is read as a comma'),
  commaInName: invalid(
    'comma-in-name',
    'Words before a comma have no address; they are read as the start of the next name',
  ),
  nameAfterAddress: invalid(
    'name-after-address',
    'Words follow an address that has no name; they are read as its name',
  ),
  missingGroupName: invalid('missing-group-name', 'The group has no name'),
  unclosedGroup: invalid('unclosed-group', 'The group has no closing semicolon'),
  nestedGroup: invalid('nested-group', 'A group stands inside another group; its members join the outer group'),
  sourceRoute: obsolete('source-route', 'The address has a source route'),
  emptyMember: obsolete('empty-member', 'The list has a comma with no entry before or after it'),
  obsoleteAddress: obsolete(
    'obsolete-address',
    'The address has white space, comments or quoted words between its dots',
  ),
  addressInName: suspicious('address-in-name', 'The name shows another address'),
  encodedWordInAddress: suspicious('encoded-word-in-address', 'The address holds an encoded word; it is not decoded'),
  wideSpace: suspicious('wide-space', 'The address holds a no-break or other wide space'),
  bracketInLiteral: suspicious('bracket-in-literal', 'The domain literal holds an angle bracket'),
  singleQuotes: invalid('single-quotes', 'The address stands in single quotes; they are dropped'),
  spaceInAddress: invalid('space-in-address', 'The address has a space beside a dot or its @; it is dropped'),
  addressInComment: invalid('address-in-comment', 'The comment may hide a recipient'),
  colonInName: invalid('colon-in-name', 'No semicolon closes this group; the colon is read as part of a name'),
  mailtoLink: invalid(
    'mailto-link',
    'The address is a mailto: link; the link is read as its address, or ignored if it repeats the address before it',
  ),
};
