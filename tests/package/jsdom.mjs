import * as api from 'mime-header-parser';
import { moreGrammars } from 'mime-header-parser/grammars';
import check from './jsdom-checks.cjs';

check(api, moreGrammars);
