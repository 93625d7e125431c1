import * as api from '../src';
import * as compat from '../src/compat';
import { CASES } from './support/cases';
import { observe } from './support/observe';

test.each(CASES)('$id', (testCase) => {
  expect(observe({ api, compat }, testCase)).toEqual(testCase.expect);
});
