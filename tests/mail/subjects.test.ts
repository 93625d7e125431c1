import { baseSubject, subjectKind } from '../../src/mail';

test.each([
  ['Re: AW: Fwd:  Plan  B', 'reply', 'Plan B'],
  ['[crew] Re[2]: Plan (fwd)', 'reply', 'Plan'],
  ['[a][b] WG: Re: Plan', 'forward', 'Plan'],
  ['回复：转发: 计划', 'reply', '计划'],
  ['=?utf-8?q?R=C3=A9_=3A_Plan?=', 'reply', 'Plan'],
  ['Antwort: Отв: ОТВ.: Відп: Відп.: Plan', 'reply', 'Plan'],
  ['Plan (FWD) ', 'forward', 'Plan'],
  ['[crew] [Fwd: Re: Plan]', 'forward', 'Plan'],
  ['[fwd: a] Plan', null, 'Plan'],
  ['Plan, re: ink', null, 'Plan, re: ink'],
  ['Reminder: Plan', null, 'Reminder: Plan'],
  ['Ref: 12', null, 'Ref: 12'],
  [undefined, null, ''],
])('%j is of the kind %p, with the base %j', (subject, kind, base) => {
  expect([subjectKind(subject), baseSubject(subject)]).toEqual([kind, base]);
});
