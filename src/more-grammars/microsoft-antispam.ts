// CIP:192.0.2.7;CTRY:;LANG:en;SCL:5;SFV:SPM;SFS:(13230031)(286005);DIR:INB;
import * as s from '../syntax/index.js';

/** X-Forefront-Antispam-Report and X-Microsoft-Antispam. */
export const microsoftAntispam = s.grammar('microsoft-antispam', { params: s.pairs({ separator: ';', assign: ':' }) });
