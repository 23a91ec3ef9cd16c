/**
 * Evaluates constructors, and the methods and properties of what they make.
 * @module
 */
import { defaultSubmenuLabel, hasName, hasSubmenu, isSubmenuLabel } from '../crawl/shapes.js';
import type { ExprOf } from '../syntax.js';
import { alternatives, choice, literal, onlyIf, placeOf, type Origin, type Value } from '../value.js';
import { under } from './body.js';
import { setArgument } from './edit.js';
import { evaluate } from './evaluate.js';
import { callOverloads, type Invocation } from './functions.js';
import { Locals } from './locals.js';
import { asObject, latest, noteClass } from './objects.js';
import { guardCycle } from './reference.js';
import type { Bound, Scope } from './scope.js';

/** A modifier that gives an item its submenu, such as `withSubmenu`. */
const submenuModifier = /(?:submenu|items|children)$/i;
/** A method that makes something new, and so is no modifier. */
const factoryMethod = /^(?:make|build|create|get|to|as)(?:\p{Lu}|$)/u;
/** A class of AppKit or UIKit, whose initialisers add no items. */
const systemClass = /^(?:NS|UI)\p{Lu}/u;

/** The instance that a constructor makes: its arguments, or what a subclass's initialiser makes of them. */
export function construct(call: ExprOf<'call'>, args: Value[], scope: Scope): Value {
  const type = call.callee.kind === 'reference' ? call.callee : undefined;
  const isValueType = scope.valueTypes.has(type?.names.at(-1) ?? '');
  const instanceOf = (children: Value[]): Bound => {
    const record: Bound = { ...placeOf(call), kind: 'record', children, type };
    const instance = isValueType ? record : asObject(record, scope);
    noteClass(instance, type);
    return instance;
  };

  const initialisers = type ? scope.findMembers(type, 'init') : [];
  if (initialisers.length > 0) {
    const self = instanceOf(args.filter(({ kind }) => kind === 'literal' || kind === 'case'));
    if (callOverloads(initialisers, { at: call, args, self, isResultUsed: true }, scope)) return latest(self);
  }
  const instance = instanceOf(args.map(labelBuilder));
  // A SwiftUI view without a name only groups what its body has.
  const isNamed = hasName(instance, scope.nameFields);
  return (isNamed ? undefined : readProperty(instance, 'body', call, scope)) ?? instance;
}

/** The list of a builder gets the label of a submenu, so that edits can find it. */
function labelBuilder(arg: Value): Value {
  const isBuilder = (arg.key ?? 'content') === 'content' && arg.kind === 'list' && arg.source.startsWith('{');
  return isBuilder ? { ...arg, key: defaultSubmenuLabel } : arg;
}

/** A computed property that the sources declare for the type of an instance or a case. */
export function readProperty(self: Bound, name: string, at: Origin, scope: Scope): Value | undefined {
  const [property] = self.type ? scope.findMembers(self.type, name) : [];
  if (!property || ['opaque', 'function'].includes(property.value().kind)) return undefined;
  const home = { ...scope, locals: new Locals(), self };
  return guardCycle(property, property.names.join('.'), at, scope, () => evaluate(property.value(), home));
}

/** What a method returns. It gives nothing if that is not known for each value that the receiver may have. */
export function callMethod(
  receiver: Value,
  name: string,
  invocation: Invocation,
  scope: Scope,
): Value | undefined {
  const results: Value[] = [];
  for (const option of alternatives(receiver)) {
    const self = latest({ ...option, when: true });
    const inner = under(option.when ?? true, scope);
    const methods = self.type ? scope.findMembers(self.type, name) : [];
    const returned = callOverloads(methods, { ...invocation, self }, inner);
    const isKnown = returned && (returned.kind !== 'unknown' || !invocation.isResultUsed);
    let result = isKnown ? returned : undefined;
    result ??=
      name === 'init'
        ? initialiseSuperclass(self, invocation, inner)
        : applyModifier(self, name, invocation, inner);
    if (!result) return undefined;
    results.push(onlyIf(result, option.when));
  }
  return choice(invocation.at, results);
}

/** A `super.init` that the sources do not declare gives the instance its arguments, and may add items of its own. */
function initialiseSuperclass(self: Bound, { at, args }: Invocation, scope: Scope): Value {
  args
    .map(labelBuilder)
    .forEach((arg, position) => setArgument(self, arg.key ?? String(position), arg, scope));
  if (!systemClass.test(self.type?.source ?? '')) scope.doubts.addUnfollowed(at, [self], 'menus');
  return self;
}

/** A method that is chained to an item, as in `Item("a").disabled(true)`, gives that item with one more argument. */
function applyModifier(self: Bound, name: string, invocation: Invocation, scope: Scope): Value | undefined {
  const { at, args, isResultUsed } = invocation;
  const [first] = args;
  // A modifier on a whole builder or loop changes the name of no item in it, so it is dropped.
  if (self.kind === 'list') return self.isBuilt ? self : undefined;

  if (self.kind !== 'record') return undefined;
  const startsWithName = self.children.length > 0 && self.children[0]?.key === undefined;
  if (!startsWithName && !hasName(self, scope.nameFields) && !hasSubmenu(self, scope.nameFields))
    return undefined;
  if (submenuModifier.test(name)) return first && setArgument(self, 'submenu', first, scope);
  if (!isResultUsed || factoryMethod.test(name) || isSubmenuLabel(name)) return undefined;
  return setArgument(self, name, first ?? literal(at, true), scope);
}
