/**
 * The small tree that every language is lowered into, so that filtering, binding and crawling are written once.
 * @module
 */
import type { Origin, Scalar } from './value.js';

/** An expression. `key` is its dictionary key or argument label. */
export type Expr = Origin & { key?: Expr } & Form;

/** The kinds of expression. */
export type Form =
  | { kind: 'literal'; value: Scalar }
  | { kind: 'case'; value: string }
  | { kind: 'list' | 'map' | 'record'; children: Expr[] }
  | { kind: 'spread' | 'not'; operand: Expr }
  /** `a.b.c`. An `implicit` one is Swift's `.c`; an `ambient` one may be a flag that a bundler defines. */
  | { kind: 'reference'; names: string[]; implicit?: boolean; ambient?: boolean }
  /** `constructs` says that the spelling alone shows a constructor. */
  | { kind: 'call'; callee: Expr; children: Expr[]; constructs: boolean }
  | { kind: 'sum' | 'text'; children: Expr[] }
  | { kind: 'merge'; left: Expr; right: Expr; keep: Keep }
  /** `left[right]` and `left ?? right`. */
  | { kind: 'index' | 'otherwise'; left: Expr; right: Expr }
  | { kind: 'or'; left: Expr; right: Expr }
  | { kind: 'equal'; left: Expr; right: Expr }
  /** `test ? left : right`, or `test && left`. */
  | { kind: 'branch'; test: Expr; left: Expr; right?: Expr }
  /** The body is lowered on demand. An `exact` one takes no argument too few or too many, as it may be overloaded. */
  | { kind: 'function'; params: Param[]; exact?: boolean; body: () => Statement[] }
  | { kind: 'opaque' };

/** The expressions of one kind. */
export type ExprOf<Kind extends Form['kind']> = Expr & { kind: Kind };

/** Which value a key keeps when two dictionaries have it. */
export type Keep = 'first' | 'last' | 'both';

/** A function's parameter. One without a label takes an argument without one. */
export interface Param {
  name: string;
  label?: string;
  initial?: Expr;
  /** Takes all the arguments that are left, as a list. */
  variadic?: boolean;
}

/** A step of a body. Bodies are flat: `guards` are the tests of the `if` statements around it. */
export type Statement = Pick<Origin, 'when'> & { guards: Expr[] } & (
    | { kind: 'declare'; name: string; value: Expr }
    /** `emit` is a bare expression, which is the result of a body that has no `return`. */
    | { kind: 'return' | 'emit'; value: Expr }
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
  keep?: Keep;
  /** Whether a missing key is made, instead of the edit being skipped. */
  creates?: boolean;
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
  /** Lowers its value, once. */
  value: () => Expr;
}

/** What a name stands for in a module: `names` in the module `from`, or else in this one. */
export interface Alias {
  from?: string;
  names: string[];
}

/** The name under which `module.exports = …` is declared. */
export const commonExports = 'module.exports';

/** A cleaned file. */
export interface Unit {
  path: string;
  declarations: Declaration[];
  changes: Change[];
  /** Absent in Swift, whose files share one scope. */
  module?: { imports: Map<string, Alias>; exports: Map<string, Alias>; stars: string[] };
  /** The places that the grammar could not read. */
  damage: Origin[];
}

/** Calls `make` on first use, and keeps the result. */
export function once<Result>(make: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= make());
}

/** The expressions directly inside one, less a function's body. */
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

/** Splits the left side of an assignment into a variable and its subscripts. */
export function assignee(expr: Expr): Pick<Edit, 'target' | 'keys'> | undefined {
  if (expr.kind === 'reference') return { target: expr, keys: [] };
  const outer = expr.kind === 'index' && assignee(expr.left);
  return outer ? { target: outer.target, keys: [...outer.keys, expr.right] } : undefined;
}
