import type { Node, ParamPattern, TSTypeAnnotation } from 'oxc-parser';
import { oneLine } from '../../text/markdown.js';
import type { DocSymbol, Param } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { nameOf } from './nodes.js';
import type { Script } from './script.js';

/** Anything with parameters: a function, a method's signature, a function type. */
export interface Callable {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
}

/** The parameters and return type that the code gives. */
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

/** The type in an annotation, as written. */
export function typeOf(script: Script, annotation: TSTypeAnnotation | null | undefined): string | undefined {
  return annotation ? script.code(annotation.typeAnnotation) : undefined;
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
  // The comment of a parameter property goes to the property.
  const doc = isProperty ? undefined : script.docOf(node);
  const type = findTag(doc, 'type')?.type;
  if (type) param.type ??= type;
  if (doc?.description) param.description = doc.description;
  return param;
}

function readPattern(script: Script, node: Node): Param {
  const annotation = ('typeAnnotation' in node ? node.typeAnnotation : undefined) as
    TSTypeAnnotation | undefined;
  const type = typeOf(script, annotation);
  if (node.type === 'AssignmentPattern') {
    return { ...readPattern(script, node.left), optional: true, default: script.code(node.right) };
  }
  if (node.type === 'RestElement')
    return { ...readPattern(script, node.argument), ...(type && { type }), rest: true };

  const param: Param = {
    name: nameOf(node) ?? oneLine(script.code({ start: node.start, end: annotation?.start ?? node.end })),
  };
  if (type) param.type = type;
  if ('optional' in node && node.optional) param.optional = true;
  if (node.type === 'ObjectPattern') {
    param.children = node.properties.map((property) =>
      property.type === 'Property'
        ? { ...readPattern(script, property.value), name: nameOf(property.key) ?? script.code(property.key) }
        : readPattern(script, property),
    );
    param.name = `{ ${param.children.map(({ name, rest }) => (rest ? `...${name}` : name)).join(', ')} }`;
  }
  if (annotation?.typeAnnotation.type === 'TSTypeLiteral')
    describeChildren(script, param, annotation.typeAnnotation.members);
  return param;
}

/** Takes types and comments from the object type that a parameter spells out in place. */
function describeChildren(script: Script, param: Param, members: readonly Node[]): void {
  for (const member of members) {
    if (member.type !== 'TSPropertySignature') continue;
    const name = nameOf(member.key) ?? script.code(member.key);
    const description = script.docOf(member)?.description;
    let child = param.children?.find((each) => each.name === name);
    if (!child && description) (param.children ??= []).push((child = { name }));
    const type = typeOf(script, member.typeAnnotation);
    if (child)
      Object.assign(
        child,
        type && { type },
        member.optional && { optional: true },
        description && { description },
      );
  }
}
