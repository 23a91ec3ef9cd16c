/**
 * Writes the compiler's answers into a copy of a model. It only ever adds: what the source says stays.
 * @module
 */
import { splitAtTopLevel } from '../api/type-expression.js';
import type { DocSymbol, FileDocs, Param } from '../model/docs.js';
import { mayLackTypeArguments } from './gaps.js';
import type { Answer, FileAnswers, InferredMember, Signature } from './questions.js';

/** How the signature of an arrow function ends. */
const arrowEnd = ' => …';

/** A copy of a model with its gaps filled. It shares the objects that need no change. */
export function completeModel(docs: FileDocs, { answers, imports }: FileAnswers): FileDocs {
  let nextId = 0;
  const complete = (written: DocSymbol): DocSymbol => {
    const answer = answers[nextId];
    nextId++;
    const symbol = written.members ? { ...written, members: written.members.map(complete) } : written;
    return answer ? completeSymbol(symbol, answer) : symbol;
  };
  const completed = { ...docs, symbols: docs.symbols.map(complete) };

  // With these imports, a name in an inferred type is looked up as one in a written type is.
  const taken = new Set([...(docs.imports ?? []), ...docs.symbols].map(({ name }) => name));
  const added = imports.filter(({ name }) => !taken.has(name));
  if (added.length > 0) completed.imports = [...(docs.imports ?? []), ...added];
  return completed;
}

function completeSymbol(written: DocSymbol, { type, signature, calls, members }: Answer): DocSymbol {
  const symbol = { ...written };
  const isMoreExact = mayLackTypeArguments(written) && type?.startsWith(`${written.type}<`);
  if (type && (!written.type || isMoreExact)) {
    symbol.type = type;
    symbol.signature = withType(symbol, type);
  }
  if (signature) addSignature(symbol, signature);
  // A component's props say all that its parameters would.
  if (calls && !symbol.component) addCalls(symbol, calls);
  else if (calls?.[0]?.returns && !symbol.type)
    symbol.returns = { type: calls[0].returns, ...symbol.returns };
  if (members) addMembers(symbol, members);
  return symbol;
}

/** `const size: number = measure()` for `const size = measure()`. Any other form of signature stays as it is. */
function withType({ signature, name, localName, default: value }: DocSymbol, type: string): string {
  const [head = ''] = splitAtTopLevel(signature, '=');
  const declared = head.replace(/[?!]$/, '').split(' ').at(-1);
  const isDeclaration = (declared === name || declared === localName) && !head.includes(':');
  const repeatsValue = type === value?.replaceAll('"', "'");
  return isDeclaration && !repeatsValue ? `${head}: ${type}${signature.slice(head.length)}` : signature;
}

/** `(a, b): number` for `(a, b)`, in a function or an arrow function. */
function withReturnType(signature: string, type: string): string {
  const end = signature.endsWith(arrowEnd) ? arrowEnd : '';
  const head = signature.slice(0, signature.length - end.length);
  return head.endsWith(')') ? `${head}: ${type}${end}` : signature;
}

/** Completes a function that is written out, and so has its parameters already. */
function addSignature(symbol: DocSymbol, { params, returns }: Signature): void {
  if (symbol.params) symbol.params = withParamTypes(symbol.params, params);
  const returnsNothing = symbol.kind === 'constructor' || symbol.modifiers?.includes('set');
  if (!returns || symbol.returns?.type || returnsNothing) return;
  symbol.returns = { ...symbol.returns, type: returns };
  symbol.signature = withReturnType(symbol.signature, returns);
}

function withParamTypes(written: readonly Param[], inferred: readonly Param[]): Param[] {
  const isAligned = written.filter(({ undeclared }) => !undeclared).length === inferred.length;
  return written.map((param, at) => {
    if (param.type) return param;
    const match = isAligned && !param.undeclared ? inferred[at] : findParam(inferred, param.name);
    return match?.type && match.rest === param.rest ? { ...param, type: match.type } : param;
  });
}

function findParam(params: readonly Param[], name: string): Param | undefined {
  return params.find((param) => param.name === name);
}

/** One signature gives a value its parameters. Several become `(call)` members, as they are in an interface. */
function addCalls(symbol: DocSymbol, calls: readonly Signature[]): void {
  const [first, second] = calls;
  if (!first) return;
  // Pages show a variable that has parameters and no value as a function. Its signature still has the value.
  if (symbol.kind === 'variable') delete symbol.default;
  if (second) {
    addMembers(symbol, [
      { name: '(call)', modifiers: [], signatures: [...calls], description: '', tags: [] },
    ]);
    return;
  }
  const written = symbol.params ?? [];
  if (written.some(({ name }) => !findParam(first.params, name))) {
    symbol.params = withParamTypes(written, first.params);
  } else {
    // The parameters that a value has so far come from its `@param` tags, or from the function that it wraps.
    symbol.params = first.params.map((param) => {
      const { undeclared, ...tagged } = findParam(written, param.name) ?? param;
      return { ...param, ...tagged };
    });
  }
  if (first.returns) symbol.returns = { type: first.returns, ...symbol.returns };
}

function addMembers(owner: DocSymbol, members: readonly InferredMember[]): void {
  const written = owner.members ?? [];
  const names = new Set(written.map(({ name }) => name));
  const added = members.filter(({ name }) => !names.has(name)).flatMap((member) => symbolsOf(member, owner));
  if (added.length > 0) owner.members = [...written, ...added];
}

/** A member has no place of its own in the file, so it takes that of its owner's end. */
function symbolsOf(member: InferredMember, owner: DocSymbol): DocSymbol[] {
  const { name, modifiers, type, signatures, description, tags } = member;
  const loc = { start: owner.loc.end, end: owner.loc.end };
  const shared = {
    exported: owner.exported,
    ...(modifiers.length > 0 && { modifiers }),
    ...((description !== '' || tags.length > 0) && { doc: { description, tags, loc } }),
    loc,
  };
  const head = headOf(member);
  if (!signatures) {
    const signature = type ? `${head}: ${type}` : head;
    return [{ name, kind: 'property', signature, ...(type && { type }), ...shared }];
  }
  return signatures.map(({ text, params, returns }) => ({
    name,
    kind: 'method',
    signature: head + text,
    params,
    ...(returns && { returns: { type: returns } }),
    ...shared,
  }));
}

/** Such as `readonly 'aria-label'?`. */
function headOf({ name, modifiers }: InferredMember): string {
  if (name === '(call)') return '';
  const key = /^[\p{L}\p{N}_$]+$/u.test(name) ? name : `'${name}'`;
  return (
    (modifiers.includes('readonly') ? 'readonly ' : '') + key + (modifiers.includes('optional') ? '?' : '')
  );
}
