/**
 * Makes the symbol for a name that is given a value. The value decides its kind: `const open = () => {}` is a function,
 * and `const Door = class {}` is a class.
 *
 * Values, classes and members nest in each other, so this file, `classes.ts` and `members.ts` call each other.
 * @module
 */
import type { Node, TSTypeAnnotation } from 'oxc-parser';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { findTag } from '../../model/symbols.js';
import { abbreviate } from './abbreviate.js';
import { readClass, readThisAssignments } from './classes.js';
import { readDocumentedTypeMembers, readObjectMembers } from './members.js';
import { readNested } from './nesting.js';
import { isFunction, unwrap, type AnyFunction } from './nodes.js';
import { listsKeys, objectIn, readKeys } from './objects.js';
import { decoratorsOf, readCallable, typeOf } from './params.js';
import { readCallableWithBody } from './returned.js';
import type { Script } from './script.js';
import { createSymbol, modifiersOf } from './symbol.js';
import { readTaggedFunction } from './tagged-functions.js';
import { castInComment, evidentTypeOf, isConstAssertion, setEvidentType } from './value-types.js';
import { readWrapped } from './wrappers.js';

/** A name that is given a value: a variable, a property, or the left side of an assignment. */
export interface Target {
  name: string;
  /** Its kind, unless the value is a function or a class. */
  kind: 'variable' | 'property';
  /** The code that has both the name and the value. */
  node: Span;
  /** What goes before the node in the signature, such as `const `. */
  prefix?: string;
  doc: DocComment | undefined;
  annotation?: TSTypeAnnotation | null;
  modifiers?: string[];
  /** Whether the value is meant to stay. That of a `let` or of an instance's field is only a default. */
  isFixed?: boolean;
  /** Set for a key of an object literal whose keys are listed. */
  owner?: {
    /** 1 for an object that is in no other. */
    depth: number;
    /** Whether `as const` applies to it. */
    isConstant: boolean;
    /** Whether it has a written type, which decides the types of its keys. */
    isTyped: boolean;
  };
}

/** A longer value is abbreviated. */
const maxValueLength = 80;

/** What is left at the end of a signature when the value is cut off. The bound keeps the search linear. */
const danglingOperator = /[\s=:(]{0,40}$/;
const danglingBracket = /[\s(]{0,40}$/;

/**
 * The symbol for a name and its value.
 * @param initializer The value as it is written, with any type assertions around it.
 */
export function readValue(script: Script, target: Target, initializer: Node | null | undefined): DocSymbol {
  const value = initializer && unwrap(initializer);
  if (value && isFunction(value)) return readFunctionValue(script, target, value, initializer);
  if (value?.type !== 'ClassExpression') return readPlainValue(script, target, initializer);

  const { name, node, doc, modifiers } = target;
  const signature = signatureUpTo(script, target, value.body.start);
  return createSymbol(script, node, {
    name,
    kind: 'class',
    signature,
    doc,
    modifiers,
    ...readClass(script, value),
  });
}

/** A function's parameters and return type. One that is used as a constructor also has its documented `this.x`. */
export function readFunction(
  script: Script,
  node: AnyFunction,
  doc: DocComment | undefined,
): Partial<DocSymbol> {
  const callable = readCallableWithBody(script, node);
  const members = node.type === 'ArrowFunctionExpression' ? [] : readThisAssignments(script, node);
  return {
    ...callable,
    ...(members.length > 0 && { members }),
    ...(findTag(doc, 'class') && { kind: 'class' }),
  };
}

function readFunctionValue(script: Script, target: Target, value: AnyFunction, initializer: Node): DocSymbol {
  const { name, node, doc, modifiers = [] } = target;
  const head = signatureUpTo(script, target, value.body?.start ?? value.end, value);
  const isArrow = value.type === 'ArrowFunctionExpression';
  const plain = isArrow ? `${head.slice(0, head.lastIndexOf('=>'))}=> …` : head;
  const isCast = initializer !== value;
  return createSymbol(script, node, {
    name,
    kind: target.kind === 'property' ? 'method' : 'function',
    signature: isCast ? signatureWith(script, target, initializer, abbreviate(script, initializer)) : plain,
    doc,
    modifiers: [...modifiers, ...modifiersOf(value)],
    ...readFunction(script, value, doc),
  });
}

function readPlainValue(script: Script, target: Target, initializer: Node | null | undefined): DocSymbol {
  const { name, node, doc, modifiers, annotation } = target;
  const writtenType = annotation?.typeAnnotation;
  const typeMembers = readDocumentedTypeMembers(script, writtenType);
  const value = initializer ? describeValue(script, target, initializer, typeMembers.length > 0) : undefined;
  const members = value ? [...value.members, ...typeMembers] : typeMembers;
  // The parameters of a function type are in the signature, and are read only for the sake of their comments.
  const hasParamDocs = writtenType?.type === 'TSFunctionType' && script.hasDocs(writtenType);
  const symbol = createSymbol(script, node, {
    name,
    kind: findTag(doc, 'enum') ? 'enum' : target.kind,
    signature: value?.signature ?? signatureUpTo(script, target, node.end),
    doc,
    modifiers,
    type: typeOf(script, annotation),
    default: value?.code,
    members: members.length > 0 ? members : undefined,
    ...(hasParamDocs && readCallable(script, writtenType)),
  });
  if (!initializer) return symbol;

  if (!annotation && !target.owner?.isTyped)
    setEvidentType(
      script,
      symbol,
      castInComment(script, initializer) ?? evidentTypeOf(script, initializer, isConstant(target)),
    );
  // A value that is left out altogether may still have told its type.
  const showsOnlyName = value?.code === undefined && !annotation && symbol.signature.endsWith(name);
  if (showsOnlyName && symbol.type && name !== 'default') symbol.signature += `: ${symbol.type}`;
  if (target.isFixed) readWrapped(script, symbol, initializer);
  readTaggedFunction(symbol, initializer);
  return symbol;
}

function isConstant({ prefix, modifiers, owner }: Target): boolean {
  return prefix === 'const ' || owner?.isConstant === true || modifiers?.includes('readonly') === true;
}

/** What a symbol shows of its value. */
interface ValueDescription {
  signature: string;
  code: string | undefined;
  members: DocSymbol[];
}

/** @param hasTypeMembers Whether an inline type gives the symbol its members, which the keys would only repeat. */
function describeValue(
  script: Script,
  target: Target,
  initializer: Node,
  hasTypeMembers: boolean,
): ValueDescription {
  const whole = codeIfShort(script, initializer);
  const object = hasTypeMembers ? undefined : objectIn(initializer);
  const listed = object && listsKeys(script, target, object, whole !== undefined) ? object : undefined;
  const members = readNested(() =>
    listed ? readKeys(script, target, initializer, listed) : readObjectMembers(script, unwrap(initializer)),
  );
  if (whole !== undefined) {
    const isConstLiteral = isConstAssertion(initializer) && unwrap(initializer).type === 'Literal';
    const code = isConstLiteral ? script.code(unwrap(initializer)) : whole;
    // The parentheses around a value are no part of its node.
    const endsEarly =
      initializer.end < target.node.end && script.source.text[script.nextCode(initializer.end)] === ')';
    const signature = endsEarly
      ? signatureWith(script, target, initializer, whole)
      : signatureUpTo(script, target, initializer.end);
    return { signature, code, members };
  }

  const code = abbreviate(script, initializer, listed);
  return { signature: signatureWith(script, target, initializer, code), code, members };
}

/** A signature with other code, or with none, in the place of its value. */
function signatureWith(script: Script, target: Target, initializer: Node, code: string | undefined): string {
  const head = signatureUpTo(script, target, initializer.start);
  return code === undefined
    ? head.replace(danglingOperator, '')
    : `${head.replace(danglingBracket, '')} ${code}`;
}

/** The code of a value, if it is short and on one line. */
function codeIfShort(script: Script, value: Node): string | undefined {
  if (value.end - value.start > maxValueLength) return undefined;
  const code = script.code(value);
  return code.includes('\n') ? undefined : code;
}

/** The code of a target up to an offset, without its decorators and those of its function's parameters. */
function signatureUpTo(
  script: Script,
  { node, prefix = '' }: Target,
  end: number,
  value?: AnyFunction,
): string {
  return prefix + script.code({ start: node.start, end }, decoratorsOf(node as Node, value));
}
