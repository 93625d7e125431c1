import { parseHeader } from '../../src';
import { codesOf } from '../support/results';

test.each([
  ['Wed, 5 Jun 2024 09:01:02 +0530', '2024-06-05T03:31:02', 330, []],
  ['Wed (a) , 5 Jun 2024 09 : 01 (b) : 02 -0000 (UTC)', '2024-06-05T09:01:02', 0, []],
  ['31 Dec 2016 23:59:60 +0000', '2017-01-01T00:00:00', 0, []],
  ['5 Jun 99 09:01 EDT', '1999-06-05T13:01:00', -240, ['obsolete-date']],
  ['5 Jun 102 09:01 A', '2002-06-05T09:01:00', 0, ['obsolete-date']],
  ['5 Jun 0102 09:01 +0000', '2002-06-05T09:01:00', 0, ['irregular-date']],
  ['5 Jun 2024 09:01 CEST', '2024-06-05T07:01:00', 120, ['irregular-date']],
  ['5 Jun 2024 09:01 MET DST', '2024-06-05T07:01:00', 120, ['irregular-date']],
  ['5 Jun 2024 9:1:2 GMT+1', '2024-06-05T08:01:02', 60, ['irregular-date']],
  ['5 Jun 2024 09:01 +-0500', '2024-06-05T14:01:00', -300, ['irregular-date']],
  ['5-Jun-2024 09:01 -08:00', '2024-06-05T17:01:00', -480, ['irregular-date']],
  ['Wed Jun 5 09:01:02 +0200 2024', '2024-06-05T07:01:02', 120, ['irregular-date']],
  ['Wed Jun 05 2024 09:01:02 GMT+0200 (CEST)', '2024-06-05T07:01:02', 120, ['irregular-date']],
  ['mar., 5 déc. 2023 09:01 +0100', '2023-12-05T08:01:00', 60, ['irregular-date']],
  ['05.06.2024 09:01 +0000', '2024-06-05T09:01:00', 0, ['irregular-date']],
  ['Tue, 17 03 2015 08:40:11 +0100', '2015-03-17T07:40:11', 60, ['irregular-date']],
  ['3 17 2015 08:40 +0000', '2015-03-17T08:40:00', 0, ['irregular-date']],
  ['2015 03 04 08:40 +0000', '2015-03-04T08:40:00', 0, ['irregular-date']],
  ['17. 3. 2015 08.40 +0000', '2015-03-17T08:40:00', 0, ['irregular-date']],
  ['04 04 2015 +0000', '2015-04-04T00:00:00', 0, ['irregular-date']],
  ['Tue 03 17 08:40:11 2015 +0000', '2015-03-17T08:40:11', 0, ['irregular-date']],
  ['6/25/2024 09:01 +0000', '2024-06-25T09:01:00', 0, ['irregular-date']],
  ['09:01 5 Jun 2024 +0100', '2024-06-05T08:01:00', 60, ['irregular-date']],
  ['June 5th, 2024 12:01 AM Pacific Daylight Time', '2024-06-05T07:01:00', -420, ['irregular-date', 'obsolete-date']],
  ['5 Jun 2024 10:05:15 PM', '2024-06-05T22:05:15', 0, ['irregular-date', 'missing-zone']],
  ['5 Jun 2024', '2024-06-05T00:00:00', 0, ['irregular-date', 'missing-zone']],
  ['5 Jun 2024 09:01 IST', '2024-06-05T09:01:00', 0, ['unknown-zone']],
  ['5 Jun 2024 09:01 +0075', '2024-06-05T09:01:00', 0, ['unknown-zone']],
  ['Mon, 5 Jun 2024 09:01 +0000', '2024-06-05T09:01:00', 0, ['wrong-weekday']],
])('%s', (value, utc, offsetMinutes, codes) => {
  const header = parseHeader('Date', value);
  expect([header.date.toISOString(), header.offsetMinutes, codesOf(header)]).toEqual([
    `${utc}.000Z`,
    offsetMinutes,
    codes,
  ]);
});

test.each([
  '',
  '5 Jun 09:01 +0000',
  '29 Feb 2023 09:01 +0000',
  '5 Jun 2024 25:01 +0000',
  '01/02/2024 09:01 +0000',
  '04 03 2015 09:01 +0000',
  '17 13 2015 09:01 +0000',
  '17 03 15 09:01 +0000',
  '17 03 09:01 0100',
  'Jun 2024 09 01',
  '5 6 2024 09 01',
  '5 Jun 20245 09:01 +0000',
])('%j is unreadable', (value) => {
  const header = parseHeader('Resent-Date', value);
  expect([header.date, header.offsetMinutes, codesOf(header)]).toEqual([null, null, ['unreadable-date']]);
});

test.each([
  ['00', 2000],
  ['49', 2049],
  ['50', 1950],
  ['51', 1951],
  ['99', 1999],
  ['000', 1900],
  ['049', 1949],
  ['050', 1950],
  ['100', 2000],
  ['124', 2024],
  ['999', 2899],
])('the year %s is %i', (year, expected) => {
  const header = parseHeader('Date', `5 Jun ${year} 09:01 +0000`);
  expect([header.date.getUTCFullYear(), codesOf(header)]).toEqual([expected, ['obsolete-date']]);
});

const readZone = (zone) => {
  const header = parseHeader('Date', `5 Jun 2024 09:01 ${zone}`);
  return [header.offsetMinutes, codesOf(header)];
};

// prettier-ignore
test.each(Object.entries({
  UT: 0, GMT: 0, EST: -300, EDT: -240, CST: -360, CDT: -300, MST: -420, MDT: -360, PST: -480, PDT: -420, A: 0, M: 0, N: 0, Z: 0,
}))('the zone %s of RFC 5322 is %i minutes', (zone, minutes) => {
  expect(readZone(zone)).toEqual([minutes, ['obsolete-date']]);
});

// prettier-ignore
test.each(Object.entries({
  UTC: 0, WET: 0, WEST: 60, BST: 60, CET: 60, MET: 60, MEZ: 60, CEST: 120, MEST: 120, MESZ: 120, EET: 120, SAST: 120,
  EEST: 180, MSK: 180, MSD: 240, HKT: 480, SGT: 480, AWST: 480, JST: 540, KST: 540, ACST: 570, AEST: 600, ACDT: 630,
  AEDT: 660, NZST: 720, NZDT: 780, NDT: -150, NST: -210, BRT: -180, ADT: -180, AKDT: -480, AKST: -540, HST: -600,
}))('the common zone %s is %i minutes', (zone, minutes) => {
  expect(readZone(zone)).toEqual([minutes, ['irregular-date']]);
});

test.each(['J', 'IST', 'AST', 'XYZ'])('the zone %s is unknown', (zone) => {
  expect(readZone(zone)).toEqual([0, ['unknown-zone']]);
});

test.each([
  'H0500',
  'GMT0500',
  'GMT+99999',
  '2000',
  'W. Europe Standard Time',
  'AUS Eastern Standard Time',
  'Central Pacific Standard Time',
  'West Pacific Standard Time',
])('the zone %s is unknown, although a part of it looks like a known zone', (zone) => {
  expect(readZone(zone)).toEqual([0, ['irregular-date', 'unknown-zone']]);
});

test.each([
  ['GMT Standard Time', 0],
  ['GMT Daylight Time', 60],
  ['Eastern Daylight Time', -240],
  ['Central Standard Time', -360],
  ['JST Tokyo Standard Time', 540],
  ['Z[UTC]', 0],
  ['0530', 330],
])('the irregular zone %s is %i minutes', (zone, minutes) => {
  expect(readZone(zone)).toEqual([minutes, expect.not.arrayContaining(['unknown-zone'])]);
});

test.each([
  ['-0-100 Pacific Daylight Time', -420],
  ['-0-100 -0700', -420],
  ['+-0-1 +0530', 330],
  ['+9999 -0700', -420],
  ['x-1 GMT+2', 120],
  ['junk -0700', -420],
  ['-0-100 PDT', -420],
  ['?? CEST', 120],
  ['US Mountain Standard Time', -420],
])('junk before the zone in %j does not hide it', (zone, minutes) => {
  expect(readZone(zone)).toEqual([minutes, expect.arrayContaining(['irregular-date'])]);
});
