// Rewrites for size that users' minifiers may not make.
import { minify } from 'terser';
import ts from 'typescript';

function findIdentifiers(node, found = []) {
  if (ts.isIdentifier(node)) found.push(node);
  ts.forEachChild(node, (child) => void findIdentifiers(child, found));
  return found;
}

/** The module, with each node that `findEdits` pairs with a text replaced by it. */
function rewrite(code, findEdits) {
  const module = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  return findEdits(module)
    .sort(([a], [b]) => b.end - a.end)
    .reduce((text, [node, replacement]) => text.slice(0, node.getStart()) + replacement + text.slice(node.end), code);
}

/** The source has no import for its effects; these are left where a dropped fast path was a module's only use. */
function dropBareImports({ statements }) {
  return statements.filter((node) => ts.isImportDeclaration(node) && !node.importClause).map((node) => [node, '']);
}

/** A literal moves to its one use. No regex here keeps its `lastIndex` from one call to the next. */
function inlineLiterals(module) {
  const identifiers = findIdentifiers(module);
  return module.statements.filter(ts.isVariableStatement).flatMap((statement) => {
    const { flags, declarations } = statement.declarationList;
    const [{ name, initializer }] = declarations;
    if (!(flags & ts.NodeFlags.Const) || declarations.length > 1 || !ts.isLiteralExpression(initializer)) return [];
    const [use, ...others] = identifiers.filter((node) => node !== name && node.text === name.text);
    if (!use || others.length > 0 || ts.isExportSpecifier(use.parent)) return [];
    return [
      [statement, ''],
      [use, `(${initializer.getText()})`],
    ];
  });
}

/** Functions become arrows. None uses `this`, and no module calls one while loading before it is declared. */
function shortenFunctions({ statements }) {
  return statements
    .filter((node) => ts.isFunctionDeclaration(node) && !node.asteriskToken && !node.modifiers)
    .map((node) => {
      const parameters = node.parameters.map((parameter) => parameter.getText()).join(', ');
      return [node, `const ${node.name.text} = (${parameters}) => ${node.body.getText()};`];
    });
}

/** The module in a form that minifies to less. It keeps its names and stays readable. */
export async function compact(code) {
  const { code: compacted } = await minify([dropBareImports, inlineLiterals, shortenFunctions].reduce(rewrite, code), {
    module: true,
    ecma: 2022,
    mangle: false,
    // An inlined function gzips worse than a call to it.
    compress: { passes: 2, inline: false, reduce_funcs: false },
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
  });
  return compacted;
}
