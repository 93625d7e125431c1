// What servers say, by reason. The phrases meet text in lower case, without punctuation, and with "not" for "n't".
// ADDRESS and HOST stand where the text had one. " ~ " stands for a gap of up to three words.

/** Why a message was not delivered. Only `no-mailbox` and `no-domain` mean that the address is dead. */
export type BounceReason =
  'no-mailbox' | 'no-domain' | 'disabled' | 'full' | 'too-large' | 'authentication' | 'refused' | 'unreachable';

/** A reason, and the phrases that show it. */
export type Row = readonly [reason: BounceReason, phrases: RegExp];

function row(reason: BounceReason, ...phrases: string[]): Row {
  const source = phrases.join('|').replaceAll(' ~ ', String.raw` (?:\w+ ){0,3}`);
  return [reason, new RegExp(String.raw`\b(?:${source})\b`)];
}

const BOX = '(?:mail ?box|inbox|mail ?folder|maildir|account|user|recipient|address)';
const WHO =
  '(?:users?|user ?(?:name|id)|recipients?|rcpt|mail ?box|account|(?<!ip )address|addressee|alias|local ?part|e ?mail|person|customer)';
const WHERE = '(?:domain|host|hostname)';
const MISSING = '(?:unknown|not known|not found|(?:could|can) ?not be found|(?:does )?not exists?|no longer exists)';

/**
 * Phrases that decide before a status code does, since servers often choose a code badly. The first row that fits
 * decides, so a dead address comes last: words that also fit another reason must not strike anyone off.
 */
export const CLEAR_PHRASES: readonly Row[] = [
  row(
    'authentication',
    'spf|dkim|dmarc|ptr|rdns|unauthenticated (?:e ?)?mail',
    'reverse (?:dns|lookup|host ?name)|find your host ?name|sender policy framework',
  ),
  row(
    'full',
    `${BOX} ~ (?:full|over ~ limit|exceeded ~ (?:limit|size|storage))|full mail ?box|mail ?box size limit|exceed\\w* ~ storage`,
    '(?<!(?:sending|relay|hourly|daily) )(?:over ?)?quota(?:exceeded)?|out of storage',
    '(?:insufficient|not enough|no) (?:disk |storage )?space',
  ),
  row(
    'too-large',
    '(?:message|mail|size|file|attachment) ~ too (?:large|big)|(?:message|mail) (?:size|length) ~ exceed\\w*',
    'exceed\\w* ~ (?:size limit|(?:message|maximum) size)|size limit exceeded',
  ),
  row(
    'unreachable',
    'rate limit\\w*|frequency limited|too many|at a rate|too quickly|throttl\\w+',
    'hop count|loops?|looping|server (?:is )?down',
    // A fault in the DNS says nothing about the domain.
    'servfail|(?:host|domain) not found try again|temporary ~ (?:dns|lookup|resolution|resolver?)',
    '(?:dns|lookup|name server|resolver) ~ (?:timed out|timeout|temporar\\w+|refused|server failure)',
  ),
  row(
    'refused',
    'spam\\w*|ube|uce|unsolicited|junk|virus|malware|phishing|(?:black|block|deny) ?list\\w*|dnsbl|rbl|reputation|banned',
    'relay(?:ing)? ~ (?:denied|not permitted|not allowed|prohibited)|(?:not|unable) ~ relay|rcpthosts',
    '(?<!to |to the )senders?(?! ok)|(?:from|return|sending|originating) (?:address|domain|path|header)|client host',
    'your (?:ip|domain|host|server|account)|authentication (?:is )?(?:required|failed)|smtp authentication|password',
  ),
  row(
    'disabled',
    `${BOX} ~ (?:disabled|inactive|suspended|(?:de|in)activated|locked|frozen|discontinued|not activ(?:e|ated)|no longer active)`,
    `(?:disabled|inactive|suspended|deactivated|locked) ${BOX}|account ~ (?:expired|closed|blocked|on hold)|inactivity`,
  ),
  row(
    'no-domain',
    `${WHERE} (?:name |HOST |is |was )*${MISSING}|(?:unknown|invalid|illegal|no such|bad) (?:recipient |destination |mail )?${WHERE}`,
    'nxdomain|null mx|no mx|unroute?able (?:address|mail domain|domain)|find ~ (?:mail exchanger|host named)',
    `${WHERE} ~ (?:does not (?:accept|receive)|accepts no) (?:e ?)?mail(?! from| for| with| at)|domain is not reachable`,
    'mx ~ (?:non ?existent hosts|no smtp service)|mx lookup of HOST had no relevant answers',
  ),
  row(
    'no-mailbox',
    `(?:${WHO}|ADDRESS) (?:ADDRESS |name |is |was |you entered |that you tried to reach )*${MISSING}`,
    `(?:unknown|invalid|illegal|bad|non ?existent|no such|not a (?:valid|known)|not our) (?:or \\w+ |local |virtual |destination |final |delivery )*${WHO}`,
    `${WHO} (?:ADDRESS |name |is |was |wrong or )*(?:invalid|not valid|not recogni[sz]ed|no longer (?:valid|on|in use|available)|has moved)`,
    `${WHO} ~ not listed in|no ${WHO} (?:here|by that name|found|with that name)|(?:unable to|not) find (?:the )?${WHO}`,
    'not have an? ~ account|(?:ex)?recip(?:ient)?notfound|nosuchuser',
    '(?:utilisateur|destinataire|usuario|destinatario|cuenta|benutzer|adresse) (?:inconnue?|desconocid[oa]|inexistente|unbekannt)',
    'adresse(?: \\w+){0,8} n existe pas',
  ),
];

/** Phrases that count unless a status code in the same words gives a reason other than a dead address. */
export const VAGUE_PHRASES: readonly Row[] = [
  row(
    'unreachable',
    'timed? ?out|connection (?:refused|reset|closed|lost|dropped|died)|lost connection|no route to host|socket error',
    '(?:not|unable to|failed to) ~ connect(?:ion)?|unreachable|not (?:reachable|respond(?:ing)?)|no response',
    'try (?:again )?later|temporar\\w+|gr[ae]y ?list\\w*|busy|expired|too long|retry time\\w*|for the last \\d+|multiple retries',
    '(?:system|internal|local|server|config\\w*) (?:error|problem)|service (?:currently |not )?(?:un)?available$|(?:lookup|dns) fail\\w+',
  ),
  row(
    'refused',
    'block(?:ed)?|polic(?:y|ies)|denied|prohibited|forbidden|content|filter\\w*|abuse|(?<!not )listed',
    'not (?:allowed|permitted|authori[sz]ed)|permission',
  ),
  // RFC 5321 gives the same words to 450, where the mailbox is only busy.
  row(
    'no-mailbox',
    '(?<!\\b4\\d\\d(?: \\w+){0,8} )mail ?box (?:is |was )?(?:unavailable|not available)',
    '5 1 0 address rejected',
  ),
];

/** These fit any refusal, so they count last. */
export const LAST_PHRASES: readonly Row[] = [
  row('refused', '(?<!address )rejected|reject|refused|not accept(?:ed|ing)?'),
];

/** Phrases that overrule a dead address, and nothing else. What is unknown or invalid is then not the recipient. */
export const DOUBTS: readonly Row[] = [
  row(
    'unreachable',
    'temporarily|gr[ae]y ?list\\w*|in progress|maintenance|connection (?:timed out|refused)|(?:database|ldap) ~ (?:down|unavailable)',
    '[45] 4 3|name lookup fail\\w+|name server reply|non recoverable|code refused',
  ),
  row(
    'refused',
    // The sender's address or host.
    '[45] 1 [78]|originator|reverse path|envelope from|reply to address|(?:source|posting) address',
    '(?:client|connecting|sending) ~ host(?:name)?|your (?:hostname|(?:e ?mail )?address(?! book)|e ?mail is)|unknown host \\d+',
    '(?:from|by) (?:an? )?(?:unknown|invalid)|(?:verification failed for|while verifying) ADDRESS',
    // The sender's rights.
    '53[05] ~ (?:user|account)|[45] 7 8|authenticate\\w*|relay access|or (?:not local|blocked|not accepting)|white ?list|subscribers|suppress\\w+',
    // The message, or the dialogue.
    '[45] 6 \\d|503|in (?:the )?(?:from|cc|link)|in ~ header|recipient header|url|(?:e ?)?mail (?:content|format)',
    '(?:tls|smtputf8) ~ required|(?:one or more|at least one) (?:unknown|invalid)',
  ),
];
