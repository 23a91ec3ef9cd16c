/**
 * Reads the members of classes, object types and object literals.
 * @module
 */
import type { ClassElement, Node, ObjectPropertyKind, TSSignature } from 'oxc-parser';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import { staticKeyName, unwrap, type AnyFunction } from './nodes.js';
import { decoratorsOf, readCallable } from './params.js';
import { readCallableWithBody } from './returned.js';
import type { Script } from './script.js';
import { createSymbol, modifiersOf } from './symbol.js';
import { readAlternatives, readElements, readItems } from './unions.js';
import { readValue, type Target } from './values.js';

type Member = Exclude<ClassElement, { type: 'StaticBlock' }> | TSSignature | ObjectPropertyKind;

/** The members of an interface, or of the object types that a type is made of. */
export function readTypeMembers(script: Script, type: Node): DocSymbol[] {
  switch (type.type) {
    case 'TSInterfaceBody':
      return type.body.map((member) => readMember(script, member));
    case 'TSTypeLiteral':
      return type.members.map((member) => readMember(script, member));
    case 'TSIntersectionType':
      return type.types.flatMap((part) => readTypeMembers(script, part));
    // The members inside `A | B`, `A[]` and `Partial<A>` are not quite the type's own. They count only if documented.
    case 'TSUnionType':
      return [
        ...readAlternatives(script, type),
        ...type.types.flatMap((part) => readDocumentedTypeMembers(script, part)),
      ];
    case 'TSTupleType':
      return readElements(script, type);
    case 'TSTypeOperator':
    case 'TSMappedType':
      return readDocumentedTypeMembers(script, type.typeAnnotation ?? undefined);
    case 'TSConditionalType':
      return [type.trueType, type.falseType].flatMap((part) => readDocumentedTypeMembers(script, part));
    case 'TSArrayType':
      return readDocumentedTypeMembers(script, type.elementType);
    case 'TSTypeReference':
      return type.typeArguments?.params.flatMap((part) => readDocumentedTypeMembers(script, part)) ?? [];
    default:
      return [];
  }
}

/** The members of a type, if there is a doc comment anywhere inside it. */
export function readDocumentedTypeMembers(script: Script, type: Node | undefined): DocSymbol[] {
  return type && script.hasDocsAround(type) ? readTypeMembers(script, type) : [];
}

/** The documented members of an object literal, also inside a call such as `Object.freeze` or `defineProps`. */
export function readObjectMembers(script: Script, value: Node | null | undefined): DocSymbol[] {
  if (!value || !script.hasDocs(value)) return [];
  if (value.type === 'CallExpression' || value.type === 'NewExpression') {
    const fromArguments = value.arguments.flatMap((argument) => readObjectMembers(script, unwrap(argument)));
    // In `create<State>()(…)`, the type argument is that of the first call.
    const firstCall = value.callee.type === 'CallExpression' && !value.typeArguments ? value.callee : value;
    const typeArgument = firstCall.typeArguments?.params[0];
    return typeArgument ? [...readTypeMembers(script, typeArgument), ...fromArguments] : fromArguments;
  }
  if (value.type === 'ArrayExpression') return readItems(script, value);
  if (value.type !== 'ObjectExpression') return [];
  return value.properties
    .flatMap((property) => (property.type === 'Property' ? readMember(script, property) : []))
    .filter(({ doc, members }) => doc ?? members);
}

/**
 * A member of a class, an object type or an object literal.
 * @param owner The object literal, if all its keys are listed.
 */
export function readMember(script: Script, node: Member, owner?: Target['owner']): DocSymbol {
  const name = memberName(script, node);
  const doc = script.docOf(node) ?? script.docAfterDecorators(decoratorsOf(node));
  const modifiers = modifiersOf(node);
  const value = 'value' in node ? node.value : undefined;
  const methodValue = isMethod(node) ? (value as AnyFunction) : undefined;
  // A signature in a type has its parameters itself. Those of a method are in its value.
  const callable = 'params' in node ? node : methodValue;

  if (!callable) {
    const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
    const isShorthand = 'shorthand' in node && node.shorthand;
    const isFixed = node.type === 'Property' || modifiers.includes('static');
    const target: Target = { name, kind: 'property', node, doc, modifiers, annotation, owner, isFixed };
    const member = readValue(script, target, isShorthand ? null : value);
    if (isShorthand) script.aliases.push({ symbol: member, name, relation: 'same' });
    return member;
  }

  const accessor = accessorKeyword(node);
  if (value) modifiers.push(...modifiersOf(value));
  if (accessor) modifiers.push(accessor);
  const body = 'body' in callable ? callable.body : undefined;
  return createSymbol(script, node, {
    name,
    kind: methodKind(node),
    signature: script.code({ start: node.start, end: body?.start ?? node.end }, decoratorsOf(node, callable)),
    doc,
    modifiers,
    ...(methodValue ? readCallableWithBody(script, methodValue) : readCallable(script, callable)),
  });
}

/** A member without a plain name is called `(call)`, `new`, `[key: string]` or `[Symbol.iterator]`. */
function memberName(script: Script, node: Member): string {
  if (node.type === 'TSCallSignatureDeclaration') return '(call)';
  if (node.type === 'TSConstructSignatureDeclaration') return 'new';
  if (node.type === 'TSIndexSignature')
    return `[${node.parameters.map((key) => script.code(key)).join(', ')}]`;
  if (!('key' in node)) return '';
  return staticKeyName(node.key, node.computed) ?? `[${script.code(node.key)}]`;
}

/** Whether a member is written as a method, an accessor or a constructor, and not as a property with a value. */
function isMethod(node: Member): boolean {
  if (node.type === 'Property') return node.method || node.kind !== 'init';
  return 'kind' in node;
}

function accessorKeyword(node: Member): 'get' | 'set' | undefined {
  return 'kind' in node && (node.kind === 'get' || node.kind === 'set') ? node.kind : undefined;
}

function methodKind(node: Member): SymbolKind {
  if (node.type === 'TSConstructSignatureDeclaration') return 'constructor';
  if ('kind' in node && node.kind === 'constructor') return 'constructor';
  return accessorKeyword(node) ? 'accessor' : 'method';
}
