import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import ts from 'typescript';
import { formatAddressList } from '../../src';

test('the address types of mailparser and imapflow compile', () => {
  const file = join(__dirname, 'foreign-addresses.types.ts');
  const options = { strict: true, exactOptionalPropertyTypes: true, module: ts.ModuleKind.Node16, types: ['node'] };
  const program = ts.createProgram([file], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});

test("mailparser's addresses and groups are written", async () => {
  const value = '"Reed, Ann" <ann@example.com>, Crew: bo@example.com;';
  const { to } = await simpleParser(`To: ${value}\r\n\r\n`);
  expect(formatAddressList(to.value)).toBe(value);
});

test('an entry without an address is not dropped', () => {
  expect(() => formatAddressList([{ name: 'Ann' }, { address: 'bo@example.com' }])).toThrow(TypeError);
});
