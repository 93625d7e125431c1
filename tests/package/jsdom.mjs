import * as api from 'mime-header-parser';
import check from './jsdom-checks.cjs';

check(api);
