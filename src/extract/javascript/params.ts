/**
 * Reads the parameters and the return type of a function from its syntax tree.
 * @module
 */
import type {
  Node,
  ParamPattern,
  TSMethodSignature,
  TSPropertySignature,
  TSTypeAnnotation,
} from 'oxc-parser';
import type { DocComment, DocSymbol, Param } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { flattenCode } from '../../text/flatten-code.js';
import { oneLine } from '../../text/markdown.js';
import { addChild } from '../merge-tags.js';
import { nameOf } from './nodes.js';
import type { Script } from './script.js';

/** Anything with parameters: a function, a method's signature, a function type. */
export interface Callable {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
}

/** The parameters and return type that the code gives. TypeScript's `this` parameter is left out. */
export function readCallable(
  script: Script,
  { params, returnType }: Callable,
): Pick<DocSymbol, 'params' | 'returns'> {
  const type = typeOf(script, returnType);
  return {
    params: params.filter((param) => nameOf(param) !== 'this').map((param) => readParam(script, param)),
    ...(type && { returns: { type } }),
  };
}

/** The type in an annotation, on one line. */
export function typeOf(script: Script, annotation: TSTypeAnnotation | null | undefined): string | undefined {
  return annotation ? flattenCode(script.code(annotation.typeAnnotation)) : undefined;
}

/** The decorators of a node and of its parameters, which no signature shows. */
export function decoratorsOf(node: Node, callable?: Callable): Span[] {
  let found: Span[] = (node as { decorators?: Span[] }).decorators ?? [];
  for (const { decorators } of callable?.params ?? [])
    if (decorators?.length) found = [...found, ...decorators];
  return found;
}

function readParam(script: Script, node: ParamPattern): Param {
  const isProperty = node.type === 'TSParameterProperty';
  const param = readPattern(script, isProperty ? node.parameter : node);
  // In `constructor(private size)`, a comment belongs to the property that the parameter declares.
  if (!isProperty) applyDoc(param, script.docOf(node));
  return param;
}

/** Gives a parameter the text and the `@type` of a comment that stands beside it. */
function applyDoc(param: Param, doc: DocComment | undefined): void {
  const type = findTag(doc, 'type')?.type;
  if (type) param.type ??= type;
  if (doc?.description) param.description = doc.description;
}

/** Reads a name or a destructuring pattern, with its type and its default value. */
function readPattern(script: Script, node: Node): Param {
  if (node.type === 'AssignmentPattern')
    return { ...readPattern(script, node.left), optional: true, default: script.code(node.right) };

  const annotation = (node as { typeAnnotation?: TSTypeAnnotation | null }).typeAnnotation;
  const type = typeOf(script, annotation);
  if (node.type === 'RestElement')
    return { ...readPattern(script, node.argument), ...(type && { type }), rest: true };

  // A pattern has no name, so its code stands in for one.
  const name =
    nameOf(node) ?? oneLine(script.code({ start: node.start, end: annotation?.start ?? node.end }));
  const param: Param = { name };
  if (type) param.type = type;
  if ('optional' in node && node.optional) param.optional = true;
  if (node.type === 'ObjectPattern') {
    param.children = node.properties.map((property) => readPatternProperty(script, property));
    const names = param.children.map((child) => (child.rest ? `...${child.name}` : child.name));
    param.name = `{ ${names.join(', ')} }`;
  }
  if (annotation) describeChildren(script, param, annotation.typeAnnotation);
  return param;
}

/** A property is named for its key, which is what callers write: `size` for `{ size: localName }`. */
function readPatternProperty(script: Script, property: Node): Param {
  const param = readPattern(script, property.type === 'Property' ? property.value : property);
  if (property.type === 'Property') param.name = nameOf(property.key) ?? script.code(property.key);
  applyDoc(param, script.docOf(property));
  return param;
}

/** The members of the object types that are written out in a type, as in `Base & { size: number }`. */
function inlineMembersOf(type: Node | undefined): Node[] {
  switch (type?.type) {
    case 'TSTypeLiteral':
      return type.members;
    case 'TSIntersectionType':
    case 'TSUnionType':
      return type.types.flatMap(inlineMembersOf);
    case 'TSTypeReference':
      return nameOf(type.typeName) === 'Readonly' ? inlineMembersOf(type.typeArguments?.params[0]) : [];
    default:
      return [];
  }
}

/**
 * Takes types and comments from a parameter's inline type, as in `({ size }: { size?: number })`. If the type has no
 * comment, no property is added, since the signature says all there is to say.
 */
function describeChildren(script: Script, param: Param, inlineType: Node): void {
  const members = inlineMembersOf(inlineType);
  const isDocumented = members.length > 0 && script.hasDocs(inlineType);
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') continue;
    const name = nameOf(member.key) ?? script.code(member.key);
    let child = param.children?.find((each) => each.name === name);
    if (!child) {
      if (!isDocumented) continue;
      child = { name };
      addChild(param, child);
    }
    describeChild(script, child, member);
  }
}

function describeChild(script: Script, child: Param, member: TSPropertySignature | TSMethodSignature): void {
  const doc = script.docOf(member);
  const annotation = member.type === 'TSPropertySignature' ? member.typeAnnotation : undefined;
  const type =
    member.type === 'TSMethodSignature' ? functionTypeOf(script, member) : typeOf(script, annotation);
  const defaultValue = findTag(doc, 'default')?.description;
  if (type) child.type = type;
  if (member.optional) child.optional = true;
  if (defaultValue) child.default ??= defaultValue.replace(/^`(.*)`$/, '$1');
  if (doc?.description) child.description = doc.description;
  if (annotation) describeChildren(script, child, annotation.typeAnnotation);
}

/** `(id: string) => void` for the method `close(id: string): void`. */
function functionTypeOf(script: Script, { params, returnType }: TSMethodSignature): string {
  return `(${params.map((param) => script.code(param)).join(', ')}) => ${typeOf(script, returnType) ?? 'any'}`;
}
