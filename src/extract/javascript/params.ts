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
  TSTypeParameterDeclaration,
} from 'oxc-parser';
import type { DocComment, DocSymbol, Param } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { flattenCode } from '../../text/flatten-code.js';
import { oneLine } from '../../text/markdown.js';
import { addChild } from '../merge-tags.js';
import { nameOf } from './nodes.js';
import type { Script } from './script.js';
import { readAlternatives, readElements } from './unions.js';

/** Anything with parameters: a function, a method's signature, a function type. */
export interface Callable {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
}

/** The parameters and return type that the code gives. TypeScript's `this` parameter is left out. */
export function readCallable(
  script: Script,
  { params, returnType, typeParameters }: Callable,
): Pick<DocSymbol, 'params' | 'returns' | 'typeParams'> {
  const typeParams = readTypeParams(script, typeParameters);
  return {
    ...(typeParams && { typeParams }),
    params: params.filter((param) => nameOf(param) !== 'this').map((param) => readParam(script, param)),
    ...(returnType && { returns: readReturnType(script, returnType) }),
  };
}

/** The type parameters in a list, if any of them has a comment. */
export function readTypeParams(
  script: Script,
  list: TSTypeParameterDeclaration | null | undefined,
): Param[] | undefined {
  if (!list || !script.hasDocs(list)) return undefined;
  const typeParams = list.params.map((node) => {
    const param: Param = { name: node.name.name };
    if (node.constraint) param.type = flattenCode(script.code(node.constraint));
    if (node.default) param.default = flattenCode(script.code(node.default));
    applyDoc(param, script.docOf(node));
    return param;
  });
  return typeParams.some(({ description }) => description) ? typeParams : undefined;
}

function readReturnType(script: Script, annotation: TSTypeAnnotation): DocSymbol['returns'] {
  const result: Param = { name: '' };
  describeChildren(script, result, annotation.typeAnnotation);
  const type = typeOf(script, annotation);
  return result.children ? { type, properties: result.children } : { type };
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
  if (node.type === 'ArrayPattern' && script.hasDocs(node)) {
    const items = node.elements.flatMap((item) => (item ? readParam(script, item as ParamPattern) : []));
    if (items.some(({ description }) => description)) param.children = items;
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

/**
 * The members of the object types that are written out in a type, as in `Base & { size: number }`.
 * @param looksInside Whether those of `{ size: number }[]` and `Promise<{ size: number }>` count too.
 */
function inlineMembersOf(type: Node | null | undefined, looksInside: boolean): Node[] {
  switch (type?.type) {
    case 'TSTypeLiteral':
      return type.members;
    case 'TSIntersectionType':
    case 'TSUnionType':
      return type.types.flatMap((part) => inlineMembersOf(part, looksInside));
    case 'TSTypeReference': {
      const isTransparent = looksInside || nameOf(type.typeName) === 'Readonly';
      const parts = isTransparent ? (type.typeArguments?.params ?? []) : [];
      return parts.flatMap((part) => inlineMembersOf(part, looksInside));
    }
    case 'TSArrayType':
      return looksInside ? inlineMembersOf(type.elementType, true) : [];
    case 'TSTypeOperator':
      return looksInside && type.operator === 'readonly' ? inlineMembersOf(type.typeAnnotation, true) : [];
    default:
      return [];
  }
}

/** The documented parts of a type that are no members: alternatives, elements of a tuple, a callback's parameters. */
function documentedPartsOf(script: Script, type: Node): Param[] {
  switch (type.type) {
    case 'TSUnionType':
      return readAlternatives(script, type).flatMap(({ signature, doc }) =>
        doc?.description ? { name: '', type: signature, description: doc.description } : [],
      );
    case 'TSTupleType':
      return readElements(script, type).flatMap(({ name, type: elementType, doc }) =>
        doc?.description ? { name, type: elementType, description: doc.description } : [],
      );
    case 'TSFunctionType':
      return (
        readCallable(script, type).params?.filter(({ description, children }) => description ?? children) ??
        []
      );
    default:
      return [];
  }
}

/**
 * Takes types and comments from a parameter's inline type, as in `({ size }: { size?: number })`. If the type has no
 * comment, no property is added, since the signature says all there is to say.
 */
function describeChildren(script: Script, param: Param, inlineType: Node): void {
  const isDocumented = script.hasDocsAround(inlineType);
  if (!isDocumented && !param.children) return;
  const members = inlineMembersOf(inlineType, isDocumented);
  if (isDocumented) for (const part of documentedPartsOf(script, inlineType)) addChild(param, part);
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
