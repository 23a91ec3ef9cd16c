/**
 * Compares all the declarations of one name. Users know a name in up to a few _forms_: as a type, a function or a
 * value, each either static or not. The declarations of one form are its overloads.
 * @module
 */
import { isType } from '../api/declarations.js';
import type { CompatibilityRules, NamedDeclaration } from '../extract/compatibility-rules.js';
import { appendTo } from '../model/collections.js';
import { hasAnyModifier } from '../model/symbols.js';
import { softened, type Finding } from './change.js';
import { modifiersOf, type Context } from './declarations.js';
import { compareOverloads, type Overloads, type Verdicts } from './overloads.js';
import { isSameType } from './types.js';

/** A type of the language itself that is no function, such as `number` or `str`. */
const plainDataType = /^(?!any|unknown|object|type|callable)[a-z]+(?:\[\])?$/;

/** The differences between the old and the new declarations of a name. */
export function compareForms(
  before: Overloads,
  after: Overloads,
  context: Context,
  verdicts: Verdicts,
): Finding[] {
  const old = byForm(withKindsOf(after, before), context);
  const now = byForm(after, context);
  const findings = [...old].flatMap(([form, overloads]) => {
    const others = now.get(form);
    return others ? compareOverloads(overloads, others, context, verdicts) : [];
  });

  const lost = formsOnlyIn(old, now);
  const gained = formsOnlyIn(now, old);
  if (lost[0] && gained[0]) return [...findings, ...describeChangeOfForm(lost[0], gained[0], context)];
  const ofLost = lost.flatMap(({ form, declaration }) => verdicts.ofRemoved(declaration, form));
  const ofGained = gained.flatMap(({ form, declaration }) => verdicts.ofAdded(declaration, form));
  // A class may take the place of a type and a value of one name, or give it up to them.
  const hasClass = [...before, ...after].some(({ kind }) => kind === 'class');
  const all = [...findings, ...ofLost, ...ofGained];
  return hasClass && lost.length + gained.length > 0 ? all.map(softened) : all;
}

/** Gives each old declaration the kind of a new one with the same signature, since only a tag such as `@class` differs. */
function withKindsOf(after: Overloads, before: Overloads): Overloads {
  const bySignature = new Map<string, NamedDeclaration[]>();
  for (const now of after) appendTo(bySignature, now.signature, now);
  return before.map((old) => {
    const candidates = bySignature.get(old.signature) ?? [];
    const [counterpart] = candidates.some(({ kind }) => kind === old.kind) ? [] : candidates;
    return counterpart && old.kind !== 'method' && counterpart.kind !== 'method'
      ? { ...old, kind: counterpart.kind, params: counterpart.params }
      : old;
  });
}

/** A form, with its first declaration. */
interface Form {
  form: string;
  declaration: NamedDeclaration;
}

function formsOnlyIn(own: ReadonlyMap<string, Overloads>, other: ReadonlyMap<string, Overloads>): Form[] {
  return [...own].flatMap(([form, [declaration]]) =>
    declaration && !other.has(form) ? { form, declaration } : [],
  );
}

/**
 * Judges a name that has another form now. That is often no sure break, since a value may hold a function or a class,
 * as it does after `parse = _parse`, and a function may do the work of a class.
 */
function describeChangeOfForm(before: Form, after: Form, context: Context): Finding[] {
  const [old, now] = [before.declaration, after.declaration];
  const isStaticChange = before.form.startsWith('static') !== after.form.startsWith('static');
  const [oldType, newType] = [typeOf(old), typeOf(now)];
  if (!isStaticChange && oldType && newType && isSameType(oldType, newType, context)) return [];

  // With one signature, a decorator such as `@property` is all that tells the two apart.
  const isData =
    old.signature === now.signature || [old, now].some(({ type = '' }) => plainDataType.test(type));
  const impact = isStaticChange || isData || context.rules.exactPartOf ? 'breaking' : 'review';
  const message = `changed from a ${before.form} to a ${after.form}`;
  return [{ impact, message, before: old.signature, after: now.signature }];
}

/** The type of a value, or the one that a value would need to stand for a function. */
function typeOf({ type, params, returns }: NamedDeclaration): string | undefined {
  if (!params) return type;
  const list = params.map(
    (param) => `${param.rest ? '...' : ''}_${param.optional ? '?' : ''}: ${param.type}`,
  );
  return `(${list.join()}) => ${returns?.type}`;
}

function byForm(declarations: Overloads, { rules }: Context): Map<string, NamedDeclaration[]> {
  const forms = new Map<string, NamedDeclaration[]>();
  const asWritten = declarations.map((each) => withParamsOfCode(each, rules));
  for (const declaration of withAccessorsAsProperties(asWritten)) {
    const isStatic = !isType(declaration) && modifiersOf(declaration, rules).includes('static');
    appendTo(forms, (isStatic ? 'static ' : '') + formOf(declaration), declaration);
  }
  return forms;
}

function formOf(declaration: NamedDeclaration): string {
  if (declaration.component) return 'function';
  if (isType(declaration)) return 'type';
  return declaration.params ? 'function' : 'value';
}

/** To its users, a getter is a property that is read-only unless it has a setter. */
function withAccessorsAsProperties(declarations: Overloads): NamedDeclaration[] {
  const hasSetter = declarations.some((each) => each.kind === 'accessor' && !hasAnyModifier(each, 'get'));
  const hasReader = declarations.some((each) => each.kind !== 'accessor' || hasAnyModifier(each, 'get'));
  return declarations.flatMap((declaration) => {
    if (declaration.kind !== 'accessor') return declaration;
    if (hasReader && !hasAnyModifier(declaration, 'get')) return [];
    const { params, returns, modifiers = [], ...rest } = declaration;
    const type = returns?.type ?? params?.[0]?.type ?? rest.type;
    return { ...rest, kind: 'property', type, modifiers: hasSetter ? modifiers : [...modifiers, 'readonly'] };
  });
}

/** The model merges tags into parameters. Where the two differ, callers are bound by the code. */
function withParamsOfCode(declaration: NamedDeclaration, rules: CompatibilityRules): NamedDeclaration {
  const { kind, signature } = declaration;
  const params = declaration.params?.map((param) => rules.asWritten?.(param, declaration) ?? param);
  // The comment of a class may describe the parameters of its constructor, which is compared by itself.
  const isOnlyTagged = kind === 'class' && params?.some(({ name }) => !wordsOf(signature).includes(name));
  return { ...declaration, params: isOnlyTagged ? undefined : params };
}

function wordsOf(code: string): string[] {
  return code.split(/[^\p{L}\p{N}_$]+/u);
}
