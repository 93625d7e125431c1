import { access } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as ownPackage from '../../index.js';
import { assertObject } from '../../diagnostics/errors.js';
import type { Grammars } from '../../services/grammar.js';
import type { Settings } from './arguments.js';
import { describeError, explainSystemError, InputError } from './input.js';
import type { AnyParser } from './messages.js';

type Load = (specifier: string) => unknown;

/** Finds the copy of this package that a module imports. Its grammars need that copy's classes, not the command's. */
function findLoader(file: string | undefined): Load | null {
  if (file === undefined) return null;
  const load = createRequire(resolve(file));
  try {
    load.resolve('mime-header-parser/grammars');
    return load;
  } catch {
    return null;
  }
}

async function importGrammars(file: string): Promise<Grammars> {
  await access(file);
  const { default: grammars } = (await import(pathToFileURL(resolve(file)).href)) as { default?: unknown };
  assertObject('Its default export', grammars);
  return grammars as Grammars;
}

/** The parser with the grammars that the command line asks for. A module that cannot be used throws an InputError. */
export async function loadParser({ moreGrammars, grammarFiles }: Settings): Promise<AnyParser> {
  const load = findLoader(grammarFiles[0]);
  const { createHeaderParser } = (load?.('mime-header-parser') ?? ownPackage) as typeof ownPackage;
  const more =
    moreGrammars &&
    ((load?.('mime-header-parser/grammars') ?? (await import('../../grammars/index.js'))) as {
      moreGrammars: Grammars;
    });
  let grammars: Grammars = more ? more.moreGrammars : {};
  let parser = createHeaderParser({ grammars });
  for (const file of grammarFiles) {
    try {
      const own = await importGrammars(file);
      grammars = { ...grammars, ...own };
      parser = createHeaderParser({ grammars });
      // A consumer is built on first use. Use it here, so that a broken one fails before anything is printed.
      for (const name of Object.keys(own)) parser.parseHeader(name, '');
    } catch (error) {
      throw new InputError(`${file}: ${describeError(explainSystemError(error))}`);
    }
  }
  return parser;
}
