/**
 * What `docspout diff` asks of a language, to tell which changes break the code that uses an API. The rules see
 * declarations as `api.json` stores them, so both sides of a diff are judged alike, whichever release wrote them.
 * @module
 */
import type { ApiDocsDeclaration, ApiDocsSymbol } from '../model/api.js';
import type { Param } from '../model/docs.js';
import { hasAnyModifier, isInterfaceKind } from '../model/symbols.js';

/** How callers give an argument. */
export type Passing = 'position' | 'name' | 'either';

/** What a change means for the users of an API. One to `review` may break them, but the declarations cannot tell. */
export type Impact = 'breaking' | 'review' | 'compatible';

/** What it means when a declaration gains a modifier, and when it loses it. An absent impact is no change at all. */
export interface ModifierImpact {
  gained?: Impact;
  lost?: Impact;
}

/** A declaration with the name of its symbol. */
export type NamedDeclaration = ApiDocsDeclaration & { name: string };

/** The rules of one language. {@link defaultCompatibilityRules} has those that most languages share. */
export interface CompatibilityRules {
  /** How callers give the argument of a parameter. Renaming one that they cannot name is no change. */
  passing(param: Param, declaration: NamedDeclaration): Passing;
  /** A parameter without what its tag says against the code, such as that it is optional. Callers are bound by the code. */
  asWritten?(param: Param, declaration: NamedDeclaration): Param;
  /** Whether an exported name is only a tool of its module's own code, as a Python `TypeVar` is. */
  isIncidental?(declaration: ApiDocsDeclaration): boolean;
  /** The parents that give a type nothing that it would lack without them. */
  emptyParents?: readonly string[];
  /** Whether whoever implements or builds the owner must supply a member that does not say `abstract`. */
  isAbstract(member: NamedDeclaration, owner: ApiDocsSymbol): boolean;
  /** Whether a type may have a member without declaring it, as every Java class has `toString`. */
  isImplied(member: NamedDeclaration, owner: ApiDocsSymbol): boolean;
  /**
   * Whether a type that no longer lists a member may have it all the same, in a way that its declarations cannot show.
   * @param foreignAncestors The names of its ancestors in other projects.
   */
  mayRemain?(member: NamedDeclaration, owner: ApiDocsSymbol, foreignAncestors: readonly string[]): boolean;
  /** Whether a type gets a constructor that is made of its fields, as a Python dataclass does. */
  hasGeneratedConstructor?(type: ApiDocsSymbol): boolean;
  /** The modifiers that concern users. Any other is ignored. */
  modifiers: Readonly<Record<string, ModifierImpact>>;
  /** The modifiers that a declaration has by other words, as a Kotlin `val` is `readonly`. */
  impliedModifiers(declaration: ApiDocsDeclaration): string[];
  /** A global pattern for the parts of a signature that concern users and that no field has, such as `throws`. */
  clauses?: RegExp;
  /** Present where users depend on the very type of a member, so that even a wider one breaks them: the part that counts. */
  exactPartOf?(type: string): string;
  /** What a function without a return type returns. Where this is absent, its type is only not written. */
  omittedReturnType?: string;
  /** Rewrites a type so that its other spellings give the same text. Layout and order need no rewriting. */
  respellType(type: string): string;
  /** The generic types that stand for a union of their arguments, each with the alternatives that it adds. */
  unionTypes?: Readonly<Record<string, readonly string[]>>;
}

/** The modifiers that mean the same in every language that has them. */
export const commonModifiers: CompatibilityRules['modifiers'] = {
  protected: { gained: 'breaking', lost: 'compatible' },
  abstract: { gained: 'breaking', lost: 'compatible' },
  readonly: { gained: 'breaking', lost: 'compatible' },
  final: { gained: 'breaking', lost: 'compatible' },
  sealed: { gained: 'breaking', lost: 'compatible' },
  open: { gained: 'compatible', lost: 'breaking' },
  virtual: { gained: 'compatible', lost: 'breaking' },
  optional: { gained: 'review', lost: 'breaking' },
};

/** Whether a symbol is an interface, or what another language has in its place. */
export function isInterface({ declarations }: ApiDocsSymbol): boolean {
  return declarations.some(({ kind }) => isInterfaceKind(kind));
}

/** Whether a member has neither a body nor a value. Only the members of an interface or an abstract type can tell. */
export function lacksImplementation(member: ApiDocsDeclaration): boolean {
  const isImplementable =
    member.kind === 'method' || member.kind === 'property' || member.kind === 'accessor';
  return (
    isImplementable && !member.hasBody && member.default === undefined && !hasAnyModifier(member, 'static')
  );
}

/** `List<Item>` for `java.util.List<shop.Item>`, since an import may take the place of either qualifier. */
export function withoutQualifiers(type: string): string {
  return type.replace(/(?<!\w)\w+(?:\.|::|\\)(?=[A-Za-z_])/g, '');
}

/** Arguments go by position, and an interface's members are abstract unless they are implemented or optional. */
export const defaultCompatibilityRules: CompatibilityRules = {
  passing: () => 'position',
  isAbstract: (member, owner) =>
    isInterface(owner) && lacksImplementation(member) && !hasAnyModifier(member, 'optional'),
  isImplied: (member) => hasAnyModifier(member, 'override'),
  modifiers: commonModifiers,
  impliedModifiers: () => [],
  respellType: (type) => type,
};
