import type { Node } from 'oxc-parser';
import { boundNames, nameOf, pathOf, type AnyFunction } from '../../extract/javascript/nodes.js';
import type { Code } from '../code.js';
import { assignee, once, type Edit, type Expr, type Form, type Statement } from '../syntax.js';
import { lowerElements, lowerExpression, lowerKey } from './expressions.js';

/** Lowers a function. Its parameters are named by position, and its body starts by taking them apart. */
export function lowerFunction(node: AnyFunction, code: Code): Form {
  const params = node.params.map(({ type }, at) => ({ name: `#${at}`, variadic: type === 'RestElement' }));
  const body = (): Statement[] => {
    const { body } = node;
    const given = node.params.flatMap((param, at) =>
      declare(
        param.type === 'RestElement' ? param.argument : param,
        code.make(param, { kind: 'reference', names: [`#${at}`] }),
        code,
      ),
    );
    if (!body || node.async || node.generator) return [];
    if (body.type === 'BlockStatement') return [...given, ...lowerStatement(body, code, [])];
    return [...given, { kind: 'return', value: lowerExpression(body, code), guards: [] }];
  };
  return { kind: 'function', params, body: once(body) };
}

/** The names that a pattern binds, each with its part of a value. */
export function destructure(pattern: Node, left: Expr, code: Code): { name: string; value: Expr }[] {
  if (pattern.type === 'Identifier') return [{ name: pattern.name, value: left }];
  if (pattern.type === 'AssignmentPattern') {
    const right = lowerExpression(pattern.right, code);
    return destructure(pattern.left, code.make(pattern, { kind: 'otherwise', left, right }), code);
  }
  if (pattern.type !== 'ObjectPattern')
    return boundNames(pattern).map((name) => ({ name, value: code.make(pattern, { kind: 'opaque' }) }));
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property') return destructure(property, left, code);
    const name = property.computed ? undefined : nameOf(property.key);
    const part: Form =
      left.kind === 'reference' && name
        ? { kind: 'reference', names: [...left.names, name], ambient: true }
        : { kind: 'index', left, right: lowerKey(property.key, property.computed, code) };
    return destructure(property.value, code.make(property, part), code);
  });
}

function declare(pattern: Node, value: Expr, code: Code): Statement[] {
  return destructure(pattern, value, code).map((binding) => ({ kind: 'declare', ...binding, guards: [] }));
}

/** Lowers one statement. What is not understood leaves unknown values where it may have had an effect. */
export function lowerStatement(node: Node, code: Code, guards: Expr[]): Statement[] {
  const lower = (inner: Node | null): Expr =>
    inner ? lowerExpression(inner, code) : code.make(node, { kind: 'literal', value: null });
  switch (node.type) {
    case 'BlockStatement':
      return node.body.flatMap((inner) => lowerStatement(inner, code, guards));
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id, init }) => declare(id, code.note(node, lower(init)), code));
    case 'ReturnStatement':
      return [{ kind: 'return', value: code.note(node, lower(node.argument)), guards }];
    case 'IfStatement': {
      const test = lower(node.test);
      const failed = code.make(node.test, { kind: 'not', operand: test });
      return [
        ...lowerStatement(node.consequent, code, [...guards, test]),
        ...(node.alternate ? lowerStatement(node.alternate, code, [...guards, failed]) : []),
      ];
    }
    case 'ExpressionStatement': {
      const { expression } = node;
      const isGuarded = expression.type === 'LogicalExpression' && expression.operator === '&&';
      const edit = readEdit(isGuarded ? expression.right : expression, code);
      if (!edit) return code.hiddenEdits(node);
      const [only, other] = edit.operation === 'add' && edit.value.kind === 'list' ? edit.value.children : [];
      (only && !other ? only : edit.value).comment ??= code.notes(node).comment;
      return [{ kind: 'change', ...edit, guards: isGuarded ? [...guards, lower(expression.left)] : guards }];
    }
    default: {
      const leaves =
        node.type.endsWith('Statement') && /\breturn\b/.test(code.bare.slice(node.start, node.end));
      const exit: Statement = { kind: 'return', value: code.make(node, { kind: 'opaque' }), guards };
      return [...code.hiddenEdits(node), ...(leaves ? [exit] : [])];
    }
  }
}

function readEdit(node: Node, code: Code): Edit | undefined {
  if (node.type === 'AssignmentExpression') {
    const place = ['=', '+='].includes(node.operator) && assignee(lowerExpression(node.left, code));
    return place
      ? {
          ...place,
          operation: node.operator === '=' ? 'set' : 'add',
          value: lowerExpression(node.right, code),
        }
      : undefined;
  }
  if (node.type === 'UnaryExpression' && node.operator === 'delete') {
    const place = assignee(lowerExpression(node.argument, code));
    return place && { ...place, operation: 'set', value: code.make(node, { kind: 'literal', value: null }) };
  }
  if (node.type === 'ChainExpression') return readEdit(node.expression, code);
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;

  const children = lowerElements(node.arguments, code);
  const [first, ...others] = children;
  if (first && pathOf(node.callee)?.join('.') === 'Object.assign') {
    const place = assignee(first);
    const spreads = others.map((operand) => code.make(node, { kind: 'spread', operand }));
    return (
      place && { ...place, operation: 'add', value: code.make(node, { kind: 'map', children: spreads }) }
    );
  }
  const method = nameOf(node.callee.property);
  const place = assignee(lowerExpression(node.callee.object, code));
  if (place && method === 'set' && first && others[0])
    return { ...place, keys: [...place.keys, first], operation: 'set', value: others[0] };
  if (!place || (method !== 'push' && method !== 'unshift')) return undefined;
  const at = method === 'unshift' ? code.make(node, { kind: 'literal', value: 0 }) : undefined;
  return { ...place, operation: 'add', value: code.make(node, { kind: 'list', children }), at };
}
