/**
 * Reads the top level of a Swift file, and the members of its types.
 * @module
 */
import { lazy } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import {
  callOf,
  exprAt,
  type Declaration,
  type Expr,
  type ExprOf,
  type Param,
  type Unit,
} from '../syntax.js';
import type { Origin } from '../value.js';
import { lowerBody, lowerStatement } from './bodies.js';
import {
  childOf,
  childrenOf,
  nameOf,
  nodeAfter,
  spanOf,
  splitAtCommas,
  typeNamesOf,
  type Node,
} from './nodes.js';
import { lowerExpression } from './operators.js';
import { readInitialisers } from './subclasses.js';

/** A name that a declaration binds. */
interface Binding {
  name: string;
  type?: string;
  hasParams?: boolean;
  value: () => Expr;
}

/** Adds to a unit what a file or the body of a type declares, and the changes that it makes. */
export function readDeclarations(parent: Node, owner: string[], code: SourceCode, unit: Unit): void {
  for (const node of childrenOf(parent)) {
    if (node.kind === 'class_declaration') {
      readType(node, owner, code, unit);
    } else if (node.kind === 'ERROR') {
      readDeclarations(node, owner, code, unit);
    } else if (node.kind.endsWith('_declaration') || node.kind === 'enum_entry') {
      readMember(node, owner, code, unit);
    } else if (parent.kind === 'source_file') {
      for (const statement of lowerStatement(node, code)) unit.steps.push({ statement, owner });
    }
  }
}

/** Reads a class, a struct, an enum or an extension. The grammar has one kind of node for them all. */
function readType(node: Node, outer: string[], code: SourceCode, unit: Unit): void {
  const parts = childrenOf(node);
  const type = parts.find(({ kind }) => kind.includes('type') && kind !== 'type_parameters');
  const body = parts.at(-1);
  if (!body) return;
  const owner = [...outer, ...typeNamesOf(type)];
  const firstMember = unit.declarations.length;
  readDeclarations(body, owner, code, unit);

  const keyword = parts.find(({ kind }) => ['class', 'struct', 'enum'].includes(kind))?.kind;
  const parent = parts.find(({ kind }) => kind === 'inheritance_specifier');
  if (keyword === 'struct') unit.valueTypes?.push(owner.at(-1) ?? '');
  if (keyword === 'class' && parent) unit.declarations.push(...readInitialisers(body, parent, owner, code));
  if (keyword !== 'enum' || !nameOf(node).includes('CaseIterable')) return;
  const members = unit.declarations
    .slice(firstMember)
    .filter(({ names }) => names.length === owner.length + 1);
  const declaresAllCases = members.some(({ names }) => names.at(-1) === 'allCases');
  if (!declaresAllCases) unit.declarations.push(allCasesOf(members, owner, code.originOf(spanOf(node))));
}

/** The list `allCases`, which the compiler adds to an enum that is `CaseIterable`. */
function allCasesOf(members: Declaration[], owner: string[], origin: Origin): Declaration {
  const value = lazy((): Expr => {
    const cases = members.filter((member) => member.value().kind === 'case');
    const children = cases.map((each) => exprAt(each, { kind: 'reference', names: each.names }));
    return exprAt(origin, { kind: 'list', children });
  });
  return { ...origin, source: 'allCases', names: [...owner, 'allCases'], value };
}

function readMember(node: Node, owner: string[], code: SourceCode, unit: Unit): void {
  const span = spanOf(node);
  // `private(set)` leaves a property readable from other files.
  const isPrivate = /private(?!\()/.test(nameOf(childOf(node, 'modifiers')));
  const bindings = bindingsOf(node, code);
  for (const { name, ...binding } of bindings)
    unit.declarations.push({
      ...code.originOf(span),
      ...code.annotationsOf(span),
      ...binding,
      names: [...owner, name],
      isPrivate,
    });
  const declared = bindings.map(({ name }) => name);
  for (const edit of code.unevaluatedEdits(span, declared)) unit.steps.push({ statement: edit, owner });
}

function bindingsOf(node: Node, code: SourceCode): Binding[] {
  if (node.kind === 'property_declaration') return readVariables(node, code);
  if (node.kind === 'function_declaration') return [readFunction(node, code)];
  if (node.kind === 'enum_entry') return readCases(node, code);
  return [];
}

/** The variables of a `let` or `var`, stored or computed. */
export function readVariables(node: Node, code: SourceCode): Binding[] {
  return splitAtCommas(childrenOf(node)).map((parts) => {
    const name = nameOf(parts.find(({ kind }) => kind === 'pattern'));
    const annotation = parts.find(({ kind }) => kind === 'type_annotation');
    // An annotation starts with its colon.
    const type = annotation?.native.text().slice(1).trim();
    return { name, type, value: lazy(() => lowerVariable(parts, node, code)) };
  });
}

/** The value of one variable. `parts` are its nodes among the children of `declaration`. */
function lowerVariable(parts: Node[], declaration: Node, code: SourceCode): Expr {
  const computed = parts.find(({ kind }) => kind === 'computed_property');
  if (computed) {
    const span = spanOf(computed);
    const body = lazy(() => lowerBody(childOf(computed, 'computed_getter') ?? computed, code));
    const getter = code.makeExpr(span, { kind: 'function', params: [], body });
    return code.makeExpr(span, callOf(getter));
  }
  const initial = nodeAfter(parts, '=');
  if (initial && !parts.some(({ kind }) => kind === 'ERROR')) return lowerExpression(initial, code);
  return code.makeExpr(spanOf(declaration), { kind: 'opaque' });
}

/** A function or a method. */
export function readFunction(node: Node, code: SourceCode): Binding {
  const parts = childrenOf(node);
  return {
    name: nameOf(nodeAfter(parts, 'func')),
    type: nodeAfter(parts, '->')?.native.text(),
    hasParams: parts.some(({ kind }, index) => kind === 'parameter' && parts[index + 1]?.kind !== '='),
    value: lazy(() => lowerFunction(node, code)),
  };
}

/** Lowers a function or an initialiser, whose last child is its body. */
export function lowerFunction(node: Node, code: SourceCode): ExprOf<'function'> {
  const parts = childrenOf(node);
  const body = lazy(() => lowerBody(parts.at(-1), code));
  return code.makeExpr(spanOf(node), {
    kind: 'function',
    params: lowerParams(parts, code),
    mayBeOverloaded: true,
    body,
  });
}

/** The parameters among the children of a function. A default value is no child of its parameter, but follows it. */
function lowerParams(parts: Node[], code: SourceCode): Param[] {
  return parts.flatMap((part, index) => {
    if (part.kind !== 'parameter') return [];
    const identifiers = childrenOf(part).filter(({ kind }) => kind === 'simple_identifier');
    const [label = '', name = label] = identifiers.map(nameOf);
    const initial = parts[index + 1]?.kind === '=' ? parts[index + 2] : undefined;
    return {
      name,
      label: label === '_' ? undefined : label,
      initial: initial && lowerExpression(initial, code),
      variadic: nameOf(part).endsWith('...'),
    };
  });
}

/** The cases in `case a, b = "B"`. The value of each is its raw string, or else its name. */
function readCases(node: Node, code: SourceCode): Binding[] {
  return splitAtCommas(childrenOf(node)).map((parts) => {
    const name = nameOf(parts.find(({ kind }) => kind === 'simple_identifier'));
    const lowerEnumCase = (): Expr => {
      const initial = nodeAfter(parts, '=');
      const raw = initial && lowerExpression(initial, code);
      const value = raw?.kind === 'literal' && typeof raw.value === 'string' ? raw.value : name;
      return code.makeExpr(spanOf(node), { kind: 'case', value });
    };
    return { name, value: lazy(lowerEnumCase) };
  });
}
