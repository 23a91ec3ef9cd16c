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
import { readClass, readThisAssignments } from './classes.js';
import { readDocumentedTypeMembers, readObjectMembers } from './members.js';
import { isFunction, unwrap, type AnyFunction } from './nodes.js';
import { decoratorsOf, readCallable, typeOf } from './params.js';
import type { Script } from './script.js';
import { createSymbol, modifiersOf } from './symbol.js';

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
}

/** A longer value is left out of a signature. */
const maxValueLength = 80;

/** What is left at the end of a signature when the value is cut off. The bound keeps the search linear. */
const danglingOperator = /[\s=:(]{0,40}$/;

/**
 * The symbol for a name and its value.
 * @param initializer The value as it is written, with any type assertions around it.
 */
export function readValue(script: Script, target: Target, initializer: Node | null | undefined): DocSymbol {
  const value = initializer && unwrap(initializer);
  if (value && isFunction(value)) return readFunctionValue(script, target, value);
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
  const callable = readCallable(script, node);
  const members = node.type === 'ArrowFunctionExpression' ? [] : readThisAssignments(script, node);
  return {
    ...callable,
    ...(members.length > 0 && { members }),
    ...(findTag(doc, 'class') && { kind: 'class' }),
  };
}

function readFunctionValue(script: Script, target: Target, value: AnyFunction): DocSymbol {
  const { name, node, doc, modifiers = [] } = target;
  const head = signatureUpTo(script, target, value.body?.start ?? value.end, value);
  const isArrow = value.type === 'ArrowFunctionExpression';
  return createSymbol(script, node, {
    name,
    kind: target.kind === 'property' ? 'method' : 'function',
    signature: isArrow ? `${head.slice(0, head.lastIndexOf('=>'))}=> …` : head,
    doc,
    modifiers: [...modifiers, ...modifiersOf(value)],
    ...readFunction(script, value, doc),
  });
}

function readPlainValue(script: Script, target: Target, initializer: Node | null | undefined): DocSymbol {
  const { name, node, doc, modifiers, annotation } = target;
  const shownValue = initializer ? codeIfShort(script, initializer) : undefined;
  const signature =
    initializer && shownValue === undefined
      ? signatureUpTo(script, target, initializer.start).replace(danglingOperator, '')
      : signatureUpTo(script, target, initializer?.end ?? node.end);
  const members = [
    ...readObjectMembers(script, initializer && unwrap(initializer)),
    ...readDocumentedTypeMembers(script, annotation?.typeAnnotation),
  ];
  return createSymbol(script, node, {
    name,
    kind: findTag(doc, 'enum') ? 'enum' : target.kind,
    signature,
    doc,
    modifiers,
    type: typeOf(script, annotation),
    default: shownValue,
    members: members.length > 0 ? members : undefined,
  });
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
