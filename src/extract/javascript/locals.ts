/**
 * Reads single declarations in the body of a function, for the names that the function returns.
 * @module
 */
import type { Node } from 'oxc-parser';
import { appendTo, getOrCreate, memoize } from '../../model/collections.js';
import type { DocSymbol } from '../../model/docs.js';
import { readDeclaration, readVariables } from './declarations.js';
import { readNested } from './nesting.js';
import { boundNames, nameOf } from './nodes.js';
import type { Script } from './script.js';
import { addSymbol } from './symbol.js';

/** The statements of a body that declare each name. An overloaded function has several. */
const statementsByName = memoize((body: readonly Node[]): ReadonlyMap<string, Node[]> => {
  const table = new Map<string, Node[]>();
  for (const statement of body) for (const name of namesIn(statement)) appendTo(table, name, statement);
  return table;
});

function namesIn(statement: Node): string[] {
  switch (statement.type) {
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id }) => boundNames(id));
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
    case 'ClassDeclaration':
      return [nameOf(statement.id) ?? ''];
    default:
      return [];
  }
}

/** A comment can be taken only once, so what has been read is kept. */
const symbolsByStatement = new WeakMap<Node, Map<string, DocSymbol>>();

/** The symbols that the statements of a body declare under a name. */
export function readLocal(script: Script, body: readonly Node[], name: string): DocSymbol[] {
  const symbols: DocSymbol[] = [];
  for (const statement of statementsByName(body).get(name) ?? []) {
    const declared = getOrCreate(symbolsByStatement, statement, () => {
      const all = readNested(() => readStatement(script, statement));
      return new Map(all.map((symbol) => [symbol.name, symbol]));
    });
    const symbol = declared.get(name);
    if (symbol) addSymbol(symbols, symbol, statement);
  }
  return symbols;
}

/** The value that a body gives a variable where it declares it. */
export function localValueOf(body: readonly Node[], name: string): Node | undefined {
  const [statement] = statementsByName(body).get(name) ?? [];
  if (statement?.type !== 'VariableDeclaration') return undefined;
  return statement.declarations.find(({ id }) => nameOf(id) === name)?.init ?? undefined;
}

function readStatement(script: Script, statement: Node): DocSymbol[] {
  // The names in its values are the body's own, and must not be looked up in the scope around the function.
  const aliasCount = script.aliases.length;
  const doc = script.innerDocOf(statement);
  const symbols =
    statement.type === 'VariableDeclaration'
      ? readVariables(script, statement.kind, statement.declarations, doc)
      : [readDeclaration(script, statement, doc)];
  script.aliases.length = aliasCount;
  return symbols;
}
