/**
 * Values and what is inside them: functions, classes, object literals and object types. They nest in each other,
 * so they share a file.
 * @module
 */
import type {
  Class,
  ClassElement,
  Node,
  ObjectPropertyKind,
  TSSignature,
  TSTypeAnnotation,
} from 'oxc-parser';
import type { DocComment, DocSymbol, SymbolKind } from '../../model/docs.js';
import { inSourceOrder, type Span } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { boundNames, isFunction, nameOf, pathOf, unwrap, type AnyFunction } from './nodes.js';
import { decoratorsOf, readCallable, typeOf } from './params.js';
import type { Script } from './script.js';
import { addSymbol, createSymbol, modifiersOf } from './symbol.js';

/** A name that is given a value: a variable, a property, the left of an assignment. */
export interface Holder {
  name: string;
  /** Its kind unless the value is a function or a class. */
  kind: 'variable' | 'property';
  node: Span;
  /** What goes before the node in the signature, such as `const `. */
  prefix?: string;
  doc: DocComment | undefined;
  annotation?: TSTypeAnnotation | null;
  modifiers?: string[];
}

const longestShownValue = 80;

/** The symbol for a name and its value. */
export function readValue(script: Script, holder: Holder, written: Node | null | undefined): DocSymbol {
  const { name, node, prefix = '', doc, modifiers = [] } = holder;
  const value = written && unwrap(written);
  const upTo = (end: number): string =>
    prefix +
    script.code(
      { start: node.start, end },
      decoratorsOf(node as Node, value && isFunction(value) ? value : undefined),
    );

  if (value?.type === 'ClassExpression') {
    return createSymbol(script, node, {
      name,
      kind: 'class',
      signature: upTo(value.body.start),
      doc,
      modifiers,
      ...readClass(script, value),
    });
  }
  if (value && isFunction(value)) {
    const head = upTo(value.body?.start ?? value.end);
    const signature =
      value.type === 'ArrowFunctionExpression' ? `${head.slice(0, head.lastIndexOf('=>'))}=> …` : head;
    const kind = holder.kind === 'property' ? 'method' : 'function';
    return createSymbol(script, node, {
      name,
      kind,
      signature,
      doc,
      modifiers: [...modifiers, ...modifiersOf(value)],
      ...readFunction(script, value, doc),
    });
  }

  const text = written && written.end - written.start <= longestShownValue ? script.code(written) : undefined;
  const shown = text?.includes('\n') ? undefined : text;
  const members = [
    ...readObjectMembers(script, value),
    ...readDocumentedTypeMembers(script, holder.annotation?.typeAnnotation),
  ];
  return createSymbol(script, node, {
    name,
    kind: findTag(doc, 'enum') ? 'enum' : holder.kind,
    signature:
      written && shown === undefined
        ? upTo(written.start).replace(/[\s=:(]{0,40}$/, '')
        : upTo(written?.end ?? node.end),
    doc,
    modifiers,
    type: typeOf(script, holder.annotation),
    default: shown,
    members: members.length > 0 ? members : undefined,
  });
}

/** A function's parameters and, where it is an old-style constructor, its documented `this.x`. */
export function readFunction(
  script: Script,
  node: AnyFunction,
  doc: DocComment | undefined,
): Partial<DocSymbol> {
  const callable = readCallable(script, node);
  const members = node.type === 'ArrowFunctionExpression' ? [] : readThisAssignments(script, node);
  return {
    ...callable,
    ...(members.length > 0 && { members }),
    ...(findTag(doc, 'class') && { kind: 'class' }),
  };
}

/** A class's parents and members. */
export function readClass(script: Script, node: Class): Partial<DocSymbol> {
  const declared: DocSymbol[] = [];
  const assigned: DocSymbol[] = [];
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock') continue;
    if ('kind' in element && element.kind === 'constructor')
      assigned.push(...readConstructorProperties(script, element.value));
    addSymbol(declared, readMember(script, element), element);
  }
  const byName = new Map(declared.map((member) => [member.name, member]));
  for (const property of assigned) {
    const twin = byName.get(property.name);
    if (twin && !twin.doc && twin.kind === 'property') twin.doc = property.doc;
    else declared.push(property);
  }

  const { superClass, superTypeArguments } = node;
  return {
    extends: superClass
      ? [script.code({ start: superClass.start, end: (superTypeArguments ?? superClass).end })]
      : undefined,
    implements: node.implements?.length ? node.implements.map((parent) => script.code(parent)) : undefined,
    members: declared.sort(inSourceOrder),
  };
}

/** The members of an interface, or of the object types that a type is made of. */
export function readTypeMembers(script: Script, type: Node | undefined): DocSymbol[] {
  if (type?.type === 'TSIntersectionType') return type.types.flatMap((part) => readTypeMembers(script, part));
  if (type?.type === 'TSUnionType')
    return type.types.flatMap((part) => readDocumentedTypeMembers(script, part));
  if (type?.type === 'TSArrayType') return readDocumentedTypeMembers(script, type.elementType);
  if (type?.type === 'TSTypeReference')
    return readDocumentedTypeMembers(script, type.typeArguments?.params[0]);
  const members =
    type?.type === 'TSTypeLiteral' ? type.members : type?.type === 'TSInterfaceBody' ? type.body : [];
  return members.map((member) => readMember(script, member));
}

function readDocumentedTypeMembers(script: Script, type: Node | undefined): DocSymbol[] {
  return type && script.hasDocs(type) ? readTypeMembers(script, type) : [];
}

/** The documented members of an object literal, also inside a call such as `Object.freeze` or `defineProps`. */
export function readObjectMembers(script: Script, value: Node | null | undefined): DocSymbol[] {
  if (!value || !script.hasDocs(value)) return [];
  if (value.type === 'CallExpression' || value.type === 'NewExpression') {
    const inner = value.arguments.flatMap((argument) => readObjectMembers(script, unwrap(argument)));
    return [...readTypeMembers(script, value.typeArguments?.params[0]), ...inner];
  }
  if (value.type !== 'ObjectExpression') return [];
  return value.properties
    .flatMap((property) => (property.type === 'Property' ? readMember(script, property) : []))
    .filter(({ doc, members }) => doc ?? members);
}

const unnamed: Partial<Record<Node['type'], [name: string, kind: SymbolKind]>> = {
  TSCallSignatureDeclaration: ['(call)', 'method'],
  TSConstructSignatureDeclaration: ['new', 'constructor'],
};

/** A member of a class, an object type or an object literal. */
export function readMember(
  script: Script,
  node: Exclude<ClassElement, { type: 'StaticBlock' }> | TSSignature | ObjectPropertyKind,
): DocSymbol {
  const decorators = decoratorsOf(node);
  const doc = script.docOf(node) ?? docBetweenDecorators(script, decorators);
  const modifiers = modifiersOf(node);

  if (node.type === 'TSIndexSignature') {
    const name = `[${node.parameters.map((key) => script.code(key)).join(', ')}]`;
    return readValue(
      script,
      { name, kind: 'property', node, doc, modifiers, annotation: node.typeAnnotation },
      null,
    );
  }
  const key =
    'key' in node
      ? ((node.computed && node.key.type !== 'Literal' ? undefined : nameOf(node.key)) ??
        `[${script.code(node.key)}]`)
      : '';
  const role = 'kind' in node ? node.kind : undefined;
  const value = 'value' in node ? node.value : undefined;
  const isMethod = node.type === 'Property' ? node.method || role !== 'init' : role !== undefined;
  const callable = 'params' in node ? node : isMethod ? (value as AnyFunction) : undefined;
  if (!callable) {
    const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
    return readValue(
      script,
      { name: key, kind: 'property', node, doc, modifiers, annotation },
      'shorthand' in node && node.shorthand ? null : value,
    );
  }

  const isAccessor = role === 'get' || role === 'set';
  const [name, kind] = unnamed[node.type] ?? [
    key,
    isAccessor ? 'accessor' : role === 'constructor' ? role : 'method',
  ];
  const end = ('body' in callable ? callable.body?.start : undefined) ?? node.end;
  return createSymbol(script, node, {
    name,
    kind,
    signature: script.code({ start: node.start, end }, decoratorsOf(node, callable)),
    doc,
    modifiers: [...modifiers, ...(value ? modifiersOf(value) : []), ...(isAccessor ? [role] : [])],
    ...readCallable(script, callable),
  });
}

/** A comment may also stand after a decorator. */
export function docBetweenDecorators(script: Script, decorators: readonly Span[]): DocComment | undefined {
  for (const { end } of decorators) {
    const gap = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y;
    gap.lastIndex = end;
    gap.test(script.source.text);
    const doc = script.docBefore(gap.lastIndex);
    if (doc) return doc;
  }
  return undefined;
}

function readConstructorProperties(script: Script, constructor: AnyFunction): DocSymbol[] {
  const properties = constructor.params.flatMap((node) => {
    if (node.type !== 'TSParameterProperty') return [];
    const { parameter } = node;
    const [left, value] =
      parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
    const start = Math.min(node.start, ...decoratorsOf(node).map((decorator) => decorator.start));
    const doc = script.docOf({ start, end: node.end });
    return readValue(
      script,
      {
        name: nameOf(left) ?? '',
        kind: 'property',
        node,
        doc,
        modifiers: modifiersOf(node),
        annotation: left.typeAnnotation,
      },
      value,
    );
  });
  return [...properties, ...readThisAssignments(script, constructor)];
}

/** The documented `this.x = …` among a constructor's statements, in their branches too. */
function readThisAssignments(script: Script, { body, params }: AnyFunction): DocSymbol[] {
  if (!body || !script.hasDocs(body)) return [];
  const properties: DocSymbol[] = [];
  const paramNames = new Set(params.flatMap(boundNames));
  const pending: (Node | null | undefined)[] = [body];
  for (const node of pending) {
    if (node?.type === 'BlockStatement') for (const statement of node.body) pending.push(statement);
    else if (node?.type === 'IfStatement') pending.push(node.consequent, node.alternate);
    else if (node?.type === 'TryStatement') pending.push(node.block, node.handler?.body, node.finalizer);
    if (node?.type !== 'ExpressionStatement') continue;

    const { expression } = node;
    const [target, value] =
      expression.type === 'AssignmentExpression' ? [expression.left, expression.right] : [expression];
    const [owner, name, deeper] = pathOf(target) ?? [];
    const doc = owner === 'this' && name && !deeper ? script.docOf(node) : undefined;
    if (!doc || !name || target.type !== 'MemberExpression') continue;
    const start = target.computed ? target.start : target.property.start;
    // A parameter that is only stored is no default.
    const shown = value?.type === 'Identifier' && paramNames.has(value.name) ? undefined : value;
    const span = { start, end: shown ? expression.end : target.end };
    properties.push(readValue(script, { name, kind: 'property', node: span, doc }, shown));
  }
  return properties.sort(inSourceOrder);
}
