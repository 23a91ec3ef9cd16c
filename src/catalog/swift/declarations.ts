import type { Code } from '../code.js';
import { once, type Expr, type Param, type Unit } from '../syntax.js';
import { lowerBody, lowerStatement } from './bodies.js';
import { childOf, childrenOf, nameOf, spanOf, splitAtCommas, type Node } from './nodes.js';
import { lowerExpression } from './operators.js';

/** A name that a declaration binds. */
interface Binding {
  name: string;
  type?: string;
  hasParams?: boolean;
  value: () => Expr;
}

/** Adds to a unit what a file or the body of a type declares, and the changes that it makes. */
export function readDeclarations(parent: Node, owner: string[], code: Code, unit: Unit): void {
  for (const node of childrenOf(parent)) {
    if (node.kind === 'class_declaration') {
      const parts = childrenOf(node);
      const name = nameOf(parts.find(({ kind }) => kind.includes('type') && kind !== 'type_parameters'));
      const body = parts.at(-1);
      if (body) readDeclarations(body, [...owner, ...name.split('<', 1).join().split('.')], code, unit);
    } else if (node.kind === 'ERROR') {
      readDeclarations(node, owner, code, unit);
    } else if (node.kind.endsWith('_declaration') || node.kind === 'enum_entry') {
      readMember(node, owner, code, unit);
    } else if (parent.kind === 'source_file') {
      for (const step of lowerStatement(node, code, []))
        if (step.kind === 'change') unit.changes.push({ ...step, owner });
    }
  }
}

function readMember(node: Node, owner: string[], code: Code, unit: Unit): void {
  const span = spanOf(node);
  const isPrivate = /private(?!\()/.test(nameOf(childOf(node, 'modifiers')));
  const read = {
    property_declaration: readVariables,
    function_declaration: readFunction,
    enum_entry: readCases,
  }[node.kind];
  const bindings = read?.(node, code) ?? [];
  for (const { name, ...binding } of bindings)
    unit.declarations.push({
      ...code.origin(span),
      ...code.notes(span),
      ...binding,
      names: [...owner, name],
      isPrivate,
    });
  const declared = bindings.map(({ name }) => name);
  for (const edit of code.hiddenEdits(span, declared)) unit.changes.push({ ...edit, owner });
}

/** The variables of a `let` or `var`, stored or computed. */
export function readVariables(node: Node, code: Code): Binding[] {
  return splitAtCommas(childrenOf(node)).map((parts) => {
    const find = (kind: string): Node | undefined => parts.find((part) => part.kind === kind);
    const value = (): Expr => {
      const computed = find('computed_property');
      if (computed) {
        const body = once(() => lowerBody(childOf(computed, 'computed_getter') ?? computed, code));
        const callee = code.make(spanOf(computed), { kind: 'function', params: [], body });
        return code.make(spanOf(computed), { kind: 'call', callee, children: [], constructs: false });
      }
      const initial = initialOf(parts);
      const isSound = initial && !find('ERROR');
      return isSound ? lowerExpression(initial, code) : code.make(spanOf(node), { kind: 'opaque' });
    };
    const type = find('type_annotation')?.native.text().slice(1).trim();
    return { name: nameOf(find('pattern')), type, value: once(value) };
  });
}

function readFunction(node: Node, code: Code): Binding[] {
  const parts = childrenOf(node);
  const after = (kind: string): Node | undefined => parts.find((_, at) => parts[at - 1]?.kind === kind);
  const params = (): Param[] =>
    parts.flatMap((part, at) => {
      if (part.kind !== 'parameter') return [];
      const [label = '', name = label] = childrenOf(part)
        .filter(({ kind }) => kind === 'simple_identifier')
        .map(nameOf);
      const initial = parts[at + 1]?.kind === '=' ? parts[at + 2] : undefined;
      return {
        name,
        label: label === '_' ? undefined : label,
        initial: initial && lowerExpression(initial, code),
        variadic: nameOf(part).endsWith('...'),
      };
    });
  const body = once(() => lowerBody(parts.at(-1), code));
  return [
    {
      name: nameOf(after('func')),
      type: after('->')?.native.text(),
      hasParams: parts.some(({ kind }, at) => kind === 'parameter' && parts[at + 1]?.kind !== '='),
      value: once(() => code.make(spanOf(node), { kind: 'function', params: params(), exact: true, body })),
    },
  ];
}

function readCases(node: Node, code: Code): Binding[] {
  return splitAtCommas(childrenOf(node)).map((parts) => {
    const name = nameOf(parts.find(({ kind }) => kind === 'simple_identifier'));
    const value = (): Expr => {
      const initial = initialOf(parts);
      const raw = initial && lowerExpression(initial, code);
      const text = raw?.kind === 'literal' && typeof raw.value === 'string' ? raw.value : name;
      return code.make(spanOf(node), { kind: 'case', value: text });
    };
    return { name, value: once(value) };
  });
}

function initialOf(parts: Node[]): Node | undefined {
  return parts.find((_, at) => parts[at - 1]?.kind === '=');
}
