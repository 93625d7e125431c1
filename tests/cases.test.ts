import * as api from '../src';
import * as compat from '../src/compat';
import * as mail from '../src/mail';
import { moreGrammars } from '../src/more-grammars';
import * as s from '../src/syntax';
import { CASES } from './support/cases';
import { observe } from './support/observe';

const more = api.createHeaderParser({ grammars: moreGrammars });

test.each(CASES)('$id', (testCase) => {
  expect(observe({ api, compat, mail, s, more }, testCase)).toEqual(testCase.expect);
});
