export { isSameValue } from '../../format/changes.js';
