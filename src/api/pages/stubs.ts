/**
 * Joins a stub, which has the types, to its source, which has the comments.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import { isType, type Declaration } from '../declarations.js';
import type { ApiGraph } from '../graph.js';

/** For a function or a value that both a stub and its source declare: each of the stub's signatures, with the comment. */
export function joinStubs(graph: ApiGraph, declarations: readonly Declaration[]): readonly Declaration[] {
  const stubs = declarations.filter(({ file }) => graph.scopeOf(file.path).family.rules.isStub?.(file.path));
  if (stubs.length === 0 || stubs.some(({ symbol }) => isType(symbol))) return declarations;
  const source = declarations.find((each) => each.symbol.doc && !stubs.includes(each));
  if (!source) return stubs;
  return stubs.map((stub) =>
    stub.symbol.doc ? stub : { ...source, symbol: withTypes(source.symbol, stub.symbol) },
  );
}

function withTypes(source: DocSymbol, stub: DocSymbol): DocSymbol {
  const params = stub.params?.map((param) => ({
    ...source.params?.find(({ name }) => name === param.name),
    ...param,
  }));
  const returns = (source.returns ?? stub.returns) && { ...source.returns, ...stub.returns };
  return { ...source, signature: stub.signature, type: stub.type ?? source.type, params, returns };
}
