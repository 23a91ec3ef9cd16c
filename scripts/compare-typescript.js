// Of the exported declarations and their members that the TypeScript compiler finds documented, how many carry the
// same comment here? Exits 1 below 99.5%. Run `npm run bundle` first.
// Usage: node scripts/compare-typescript.js FOLDER...
import { parse } from 'docspout';
import ts from 'typescript';
import { sourcesOfArguments } from './sources.js';

const isExported = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;
const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu)?.join(' ') ?? '';

/** The compiler's view: each declaration's own comment, with the line where that starts and its opening words. */
function expectedIn(path, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const listed = new Set(
    file.statements.flatMap((node) => {
      if (ts.isExportAssignment(node)) return node.expression.getText();
      const local = ts.isExportDeclaration(node) && !node.moduleSpecifier ? node.exportClause.elements : [];
      return local.map((element) => (element.propertyName ?? element.name).text);
    }),
  );
  return file.statements
    .flatMap((node) => (ts.isVariableStatement(node) ? [...node.declarationList.declarations] : node))
    .filter((node) => node.name && (isExported(node) || listed.has(node.name.getText())))
    .flatMap((node) => [node, ...(node.members ?? [])])
    .flatMap((node) => {
      const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
      if (!comment) return [];
      const lead = typeof comment.comment === 'string' ? comment.comment : (comment.comment?.[0].text ?? '');
      const { line } = file.getLineAndCharacterOfPosition(comment.getStart());
      return { name: node.name?.getText(), line: line + 1, words: wordsOf(lead) };
    });
}

const flatten = (symbols) => symbols.flatMap((symbol) => [symbol, ...flatten(symbol.members ?? [])]);

let total = 0;
let same = 0;
for (const { path, text } of sourcesOfArguments()) {
  const symbols = flatten(parse(text, { path }).symbols);
  for (const { name, line, words } of expectedIn(path, text)) {
    const isNamed = (symbol) =>
      !name || [symbol.localName, symbol.name].includes(name.replace(/^['"]|['"]$/g, ''));
    const isSame = (doc) => doc?.loc.start.line === line && wordsOf(doc.description).startsWith(words);
    total++;
    if (symbols.some((symbol) => isNamed(symbol) && (isSame(symbol.doc) || isSame(symbol.overview)))) same++;
    else console.log(`${path}:${line} ${name ?? ''}`);
  }
}
const share = (100 * same) / total;
console.log(`${same} of ${total} comments are the same (${share.toFixed(2)}%)`);
process.exitCode = share >= 99.5 ? 0 : 1;
