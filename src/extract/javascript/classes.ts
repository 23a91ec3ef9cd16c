/**
 * Reads a class: its parents, the members that it declares, and the properties that its constructor adds.
 * @module
 */
import type { Class, ExpressionStatement, Node, StaticBlock, TSParameterProperty } from 'oxc-parser';
import type { DocSymbol } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { readMember } from './members.js';
import { boundNames, nameOf, pathOf, type AnyFunction } from './nodes.js';
import { decoratorsOf } from './params.js';
import type { Script } from './script.js';
import { addSymbol, modifiersOf } from './symbol.js';
import { attachDoc } from './value-types.js';
import { readValue } from './values.js';

/** A class's parents and members. */
export function readClass(script: Script, node: Class): Partial<DocSymbol> {
  const members = readClassMembers(script, node);
  const { superClass, superTypeArguments } = node;
  const parent = superClass && { start: superClass.start, end: (superTypeArguments ?? superClass).end };
  return {
    extends: parent ? [script.code(parent)] : undefined,
    implements: node.implements?.length ? node.implements.map((type) => script.code(type)) : undefined,
    members,
  };
}

function readClassMembers(script: Script, node: Class): DocSymbol[] {
  const members: DocSymbol[] = [];
  const assigned: DocSymbol[] = [];
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock') {
      assigned.push(...readStaticBlock(script, element, nameOf(node.id)));
      continue;
    }
    if ('kind' in element && element.kind === 'constructor')
      assigned.push(...readConstructorProperties(script, element.value));
    addSymbol(members, readMember(script, element), element);
  }

  // A property may be declared as a field, and documented where the constructor or a static block assigns it.
  const byName = new Map(members.map((member) => [member.name, member]));
  for (const property of assigned) {
    const field = byName.get(property.name);
    if (field?.kind !== 'property' || field.doc) members.push(property);
    else if (property.doc) attachDoc(script, field, property.doc);
  }
  return members.sort(inSourceOrder);
}

function readConstructorProperties(script: Script, constructor: AnyFunction): DocSymbol[] {
  const parameterProperties = constructor.params
    .filter((param) => param.type === 'TSParameterProperty')
    .map((param) => readParameterProperty(script, param));
  return [...parameterProperties, ...readThisAssignments(script, constructor)];
}

/** The property that a parameter such as `private size = 0` declares. */
function readParameterProperty(script: Script, node: TSParameterProperty): DocSymbol {
  const { parameter } = node;
  const hasDefault = parameter.type === 'AssignmentPattern';
  const identifier = hasDefault ? parameter.left : parameter;
  const value = hasDefault ? parameter.right : undefined;

  const start = Math.min(node.start, ...decoratorsOf(node).map((decorator) => decorator.start));
  const doc = script.docOf({ start, end: node.end });
  const name = nameOf(identifier) ?? '';
  const annotation = identifier.typeAnnotation;
  return readValue(
    script,
    { name, kind: 'property', node, doc, modifiers: modifiersOf(node), annotation },
    value,
  );
}

/** The properties that a constructor documents with `this.x = …`, also inside its `if` and `try` statements. */
export function readThisAssignments(script: Script, { body, params }: AnyFunction): DocSymbol[] {
  if (!body || !script.hasDocs(body)) return [];
  const paramNames = new Set(params.flatMap(boundNames));
  const properties: DocSymbol[] = [];
  for (const statement of expressionStatementsIn(body)) {
    const property = readThisAssignment(script, statement, paramNames);
    if (property) properties.push(property);
  }
  return properties.sort(inSourceOrder);
}

/** The properties that a `static` block documents: `this.x = …` is static, and `this.prototype.x = …` is not. */
function readStaticBlock(script: Script, block: StaticBlock, className: string | undefined): DocSymbol[] {
  if (!script.hasDocs(block)) return [];
  return expressionStatementsIn(block).flatMap((statement) => {
    const { expression } = statement;
    if (expression.type !== 'AssignmentExpression' || expression.left.type !== 'MemberExpression') return [];
    const [owner, ...steps] = pathOf(expression.left) ?? [];
    const isStatic = steps[0] !== 'prototype';
    const [name, deeperName] = isStatic ? steps : steps.slice(1);
    const isOwn = owner === 'this' || owner === className;
    const doc = isOwn && !deeperName ? script.docOf(statement) : undefined;
    if (!name || !doc) return [];
    const { left, right, end } = expression;
    const node = { start: left.computed ? left.start : left.property.start, end };
    return readValue(
      script,
      { name, kind: 'property', node, doc, modifiers: isStatic ? ['static'] : [] },
      right,
    );
  });
}

/** It uses a queue and no recursion, because a chain of `else if` can be deeper than the stack. */
function expressionStatementsIn(body: Node): ExpressionStatement[] {
  const statements: ExpressionStatement[] = [];
  const queue: (Node | null | undefined)[] = [body];
  for (const node of queue) {
    if (node?.type === 'BlockStatement' || node?.type === 'StaticBlock')
      for (const statement of node.body) queue.push(statement);
    else if (node?.type === 'IfStatement') queue.push(node.consequent, node.alternate);
    else if (node?.type === 'TryStatement') queue.push(node.block, node.handler?.body, node.finalizer);
    else if (node?.type === 'ExpressionStatement') statements.push(node);
  }
  return statements;
}

/** The property that a documented `this.x = value`, or a bare `this.x`, declares. */
function readThisAssignment(
  script: Script,
  statement: ExpressionStatement,
  paramNames: ReadonlySet<string>,
): DocSymbol | undefined {
  const { expression } = statement;
  const isAssignment = expression.type === 'AssignmentExpression';
  const left = isAssignment ? expression.left : expression;
  const right = isAssignment ? expression.right : undefined;
  if (left.type !== 'MemberExpression') return undefined;
  const [owner, name, deeperName] = pathOf(left) ?? [];
  if (owner !== 'this' || !name || deeperName) return undefined;
  const doc = script.docOf(statement);
  if (!doc) return undefined;

  // `this.size = size` stores a parameter, which is not a default value.
  const value = right?.type === 'Identifier' && paramNames.has(right.name) ? undefined : right;
  const start = left.computed ? left.start : left.property.start;
  const node = { start, end: value ? expression.end : left.end };
  return readValue(script, { name, kind: 'property', node, doc }, value);
}
