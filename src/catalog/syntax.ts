/**
 * A small syntax tree that Swift and JavaScript are both translated into, so that filtering, binding and crawling are
 * written once. As in a compiler, that translation is called lowering.
 * @module
 */
import type { Origin, Scalar } from './value.js';

/** An expression. `key` is its dictionary key or argument label. */
export type Expr = Origin & { key?: Expr } & Form;

/** An expression without its place in a file: its kind, and the fields of that kind. */
export type Form =
  | { kind: 'literal'; value: Scalar }
  /** The case of an enum. The value is its raw string, or else its name. */
  | { kind: 'case'; value: string }
  /** `[a, b]`, a dictionary or an object, and a tuple. */
  | { kind: 'list' | 'map' | 'record'; children: Expr[] }
  /** `...operand` and `!operand`. */
  | { kind: 'spread' | 'not'; operand: Expr }
  /** `a.b.c`. An `implicit` one is Swift's `.c`. In JavaScript a name `mayBeFlag`, since a bundler can define it. */
  | { kind: 'reference'; names: string[]; implicit?: boolean; mayBeFlag?: boolean }
  /** `isConstructor` is set when the spelling alone shows one: `new Item()`, or `Item()` in Swift. */
  | { kind: 'call'; callee: Expr; children: Expr[]; isConstructor: boolean }
  /** `a + b + c`, and a string with interpolations. See {@link sameAs} for a sum of one operand. */
  | { kind: 'sum' | 'template'; children: Expr[] }
  /** Swift's `left.merging(right) { … }`. */
  | { kind: 'merge'; left: Expr; right: Expr; keep: MergePolicy }
  /** `left[right]` and `left ?? right`. */
  | { kind: 'index' | 'coalesce'; left: Expr; right: Expr }
  | { kind: 'or'; left: Expr; right: Expr }
  | { kind: 'equal'; left: Expr; right: Expr }
  /** `test ? left : right`, or `test && left`. */
  | { kind: 'branch'; test: Expr; left: Expr; right?: Expr }
  /** The body is lowered on demand. If `mayBeOverloaded`, a call counts only when its arguments fit exactly. */
  | { kind: 'function'; params: Param[]; mayBeOverloaded?: boolean; body: () => Statement[] }
  /** Any code that is not understood. Its value is unknown. */
  | { kind: 'opaque' };

/** The expressions of one kind. */
export type ExprOf<Kind extends Form['kind']> = Expr & { kind: Kind };

/** Which value a key keeps when two dictionaries have it. `both` adds the two values up. */
export type MergePolicy = 'first' | 'last' | 'both';

/** A function's parameter. One without a label takes an argument without one. */
export interface Param {
  name: string;
  label?: string;
  /** The default value. */
  initial?: Expr;
  /** Takes all the arguments that are left, as a list. */
  variadic?: boolean;
}

/** A step of a body. Bodies are flat: `guards` are the tests of the `if` statements around it. */
export type Statement = Pick<Origin, 'when'> & { guards: Expr[] } & (
    | { kind: 'declare'; name: string; value: Expr }
    /** An `expression` stands by itself. It is the result of a body that has no `return`. */
    | { kind: 'return' | 'expression'; value: Expr }
    | ({ kind: 'change' } & Edit)
  );

/** An assignment or an addition to a variable, or to a part of one. */
export interface Edit {
  target: ExprOf<'reference'>;
  /** The subscripts after the target. */
  keys: Expr[];
  operation: 'set' | 'add';
  value: Expr;
  /** Where in a list to add. Default: at its end. */
  at?: Expr;
  keep?: MergePolicy;
  /** Whether a missing key is made, instead of the edit being skipped. */
  createsKey?: boolean;
}

/** An edit outside any body that is evaluated. `owner` is the type or namespace that it stands in. */
export type Change = Statement & { kind: 'change'; owner: string[] };

/** A constant, variable, property, case or function outside any body. */
export interface Declaration extends Origin {
  /** With its owners: `['Menu', 'items']`. */
  names: string[];
  /** The declared type, as written. */
  type?: string;
  isPrivate?: boolean;
  /** Whether it needs arguments, and so is a root only when nothing else has its name. */
  hasParams?: boolean;
  /** Its value, which is lowered on first use. */
  value: () => Expr;
}

/** What a name stands for in a module: `names` in the module `from`, or else in this one. */
export interface Alias {
  from?: string;
  names: string[];
}

/** The name under which `module.exports = …` is declared. */
export const commonJsExports = 'module.exports';

/** A compilation unit: one file, parsed and lowered. */
export interface Unit {
  path: string;
  declarations: Declaration[];
  changes: Change[];
  /** Absent in Swift, whose files share one scope. `starExports` has the specifier of each `export * from`. */
  module?: { imports: Map<string, Alias>; exports: Map<string, Alias>; starExports: string[] };
  /** The places that the grammar could not read. */
  syntaxErrors: Origin[];
}

/** A form that has the value of another expression, as `(a)` and `Object.freeze(a)` do. It is a sum of one operand. */
export function sameAs(operand: Expr): Form {
  return { kind: 'sum', children: [operand] };
}

/** A call without arguments. Reading a getter or a computed property is lowered to one. */
export function callOf(callee: Expr): Form {
  return { kind: 'call', callee, children: [], isConstructor: false };
}

/** The expression that the comment on an edit describes: the item if just one is appended, and else the whole value. */
export function commentTargetOf({ operation, value }: Edit): Expr {
  const added = operation === 'add' && value.kind === 'list' ? value.children : [];
  return added.length === 1 ? (added[0] as Expr) : value;
}

/** The expressions directly inside one. A function's body is left out. */
export function partsOf(expr: Expr): Expr[] {
  const parts = 'children' in expr ? [...expr.children] : [];
  if (expr.key) parts.push(expr.key);
  if ('operand' in expr) parts.push(expr.operand);
  if ('callee' in expr) parts.push(expr.callee);
  if ('test' in expr) parts.push(expr.test);
  if ('left' in expr) parts.push(expr.left);
  if ('right' in expr && expr.right) parts.push(expr.right);
  return parts;
}

/** Splits the left side of an assignment into a variable and its subscripts: `menu[a][b]` has the keys `a` and `b`. */
export function assignmentTarget(expr: Expr): Pick<Edit, 'target' | 'keys'> | undefined {
  if (expr.kind === 'reference') return { target: expr, keys: [] };
  if (expr.kind !== 'index') return undefined;
  const container = assignmentTarget(expr.left);
  return container && { target: container.target, keys: [...container.keys, expr.right] };
}
