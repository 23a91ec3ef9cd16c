/**
 * A small syntax tree that Swift and JavaScript are both translated into, so that filtering, binding and crawling are
 * written once. As in a compiler, that translation is called lowering.
 * @module
 */
import { placeOf, type Origin, type Scalar } from './value.js';

/** An expression. `key` is its dictionary key or argument label. */
export type Expr = Origin & { key?: Expr } & Form;

/** An expression without its place in a file: its kind, and the fields of that kind. */
export type Form =
  | { kind: 'literal'; value: Scalar }
  /** The case of an enum. The value is its raw string, or else its name. */
  | { kind: 'case'; value: string }
  /** `[a, b]`, a dictionary or an object, and a tuple. One that `isObject` is passed by reference. */
  | { kind: 'list' | 'map' | 'record'; children: Expr[]; isObject?: boolean }
  /** `...operand`, `!operand`, Swift's `&operand`, and the test of `if let name = operand`. */
  | { kind: 'spread' | 'not' | 'inout' | 'exists'; operand: Expr }
  | ({ kind: 'reference' } & Reference)
  /**
   * `isConstructor` is set when the spelling alone shows one: `new Item()`, or `Item()` in Swift. A call that
   * `isWrapper` stands for its argument, as `Menu.buildFromTemplate(template)` does.
   */
  | { kind: 'call'; callee: Expr; children: Expr[]; isConstructor: boolean; isWrapper?: boolean }
  /** `left.map(right)` and the like. */
  | { kind: 'each'; method: 'map' | 'filter' | 'forEach'; left: Expr; right: Expr }
  /** The whole numbers from `left` up to `right`, which is among them if the range `isClosed`. */
  | { kind: 'range'; left: Expr; right: Expr; isClosed: boolean }
  | ({ kind: 'edit' } & Edit)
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
  | ({ kind: 'function' } & Callable)
  /** A test that is understood but that no flag decides, such as `#available(…)`. Its source is its condition. */
  | { kind: 'condition' }
  /** Any code that is not understood. Its value is unknown. */
  | { kind: 'opaque' };

/** A name such as `a.b.c`. */
interface Reference {
  names: string[];
  /** Set for Swift's `.c`, whose type is left out. */
  implicit?: boolean;
  /** Set in JavaScript, where a bundler can define any name. */
  mayBeFlag?: boolean;
  /** For the receiver `a.b` of the call `a.b.c()`: the whole reference `a.b.c`, which is the one that has a link. */
  written?: Expr;
}

/** The expressions of one kind. */
export type ExprOf<Kind extends Form['kind']> = Expr & { kind: Kind };

/** Which value a key keeps when two dictionaries have it. `both` adds the two values up. */
export type MergePolicy = 'first' | 'last' | 'both';

/** A function, a closure or a getter. */
interface Callable {
  params: Param[];
  /** Lowers the body, on first use. */
  body: () => Statement[];
  /** If set, a call counts only when its arguments fit exactly. */
  mayBeOverloaded?: boolean;
  /** Whether it gives the list of its expressions, as a closure of one of Swift's result builders does. */
  isBuilder?: boolean;
  /** Set on the initialiser of a subclass, which gives its instance. */
  superclass?: ExprOf<'reference'>;
}

/** A function's parameter. One without a label takes an argument without one. */
export interface Param {
  name: string;
  label?: string;
  /** The default value. */
  initial?: Expr;
  /** Takes all the arguments that are left, as a list. */
  variadic?: boolean;
}

/** A statement of a body. */
export type Statement = Pick<Origin, 'when'> &
  (
    | { kind: 'declare'; name: string; value: Expr }
    /** An `expression` is a result of a body that has no `return`. An `effect` never is. */
    | { kind: 'return' | 'expression' | 'effect'; value: Expr }
    | { kind: 'if'; value: Expr; consequent: Statement[]; alternate: Statement[] }
    /** A `switch` and a labelled statement are blocks that a `break` ends. */
    | { kind: 'block'; body: Statement[]; endsAtBreak?: boolean }
    /** The body runs for each element of `value`, which it knows as {@link loopElement}. */
    | { kind: 'loop'; value: Expr; body: Statement[] }
    | { kind: 'break' }
    | { kind: 'continue' }
  );

/** The variable that holds the element of a loop. */
export const loopElement = '#element';

/** An assignment or an addition to a variable, or to a part of one. */
export interface Edit {
  target: Expr;
  /** The subscripts after the target. */
  keys: Expr[];
  /** `replace` gives a list or a menu other items. An `unknown` edit was only found by its spelling. */
  operation: 'set' | 'add' | 'replace' | 'unknown';
  value: Expr;
  /** Whether the edit's own value is the item that it adds. */
  givesItem?: boolean;
  /** Where in a list to add. Default: at its end. */
  at?: Expr;
  keep?: MergePolicy;
  /** Whether a missing key is made, instead of the edit being skipped. */
  createsKey?: boolean;
}

/** A statement outside any function, such as `menu.append(item)`. `owner` is the type or namespace around it. */
export interface Step {
  statement: Statement;
  owner: string[];
}

/** A root that stands inside a function: the value of a local variable, or the argument of a call. */
export interface InnerRoot {
  expr: Expr;
  /** The closures around it. Each is called where it is written. */
  closures: ReadonlySet<Expr>;
}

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
  /** Set on a root that stands inside a function. `value` is then the outermost code around it. */
  innerRoot?: InnerRoot;
  /** The types or namespaces around it, where `names` does not tell them. Read it with {@link ownerOf}. */
  owner?: string[];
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
  steps: Step[];
  /** The names of Swift's structs, whose instances are copied. */
  valueTypes?: string[];
  /** Absent in Swift, whose files share one scope. `starExports` has the specifier of each `export * from`. */
  module?: { imports: Map<string, Alias>; exports: Map<string, Alias>; starExports: string[] };
  /** The places that the grammar could not read. */
  syntaxErrors: Origin[];
}

/** The types or namespaces in which the names in a declaration's value are looked up. */
export function ownerOf({ owner, names }: Declaration): string[] {
  return owner ?? names.slice(0, -1);
}

/** Whether a name means the instance that a method is called on. */
export function isSelf(name: string | undefined): boolean {
  return name === 'self' || name === 'this';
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

/** Splits the left side of an assignment into a variable and its subscripts: `menu[a][b]` has the keys `a` and `b`. */
export function assignmentTarget(expr: Expr): Pick<Edit, 'target' | 'keys'> {
  if (expr.kind !== 'index') return { target: expr, keys: [] };
  const { target, keys } = assignmentTarget(expr.left);
  return { target, keys: [...keys, expr.right] };
}

/** The receiver and the name of a method that is called. */
export function methodOf(callee: Expr): { receiver: Expr; name: string } | undefined {
  if (callee.kind === 'index' && callee.right.kind === 'literal')
    return { receiver: callee.left, name: String(callee.right.value) };
  if (callee.kind !== 'reference' || callee.names.length < 2) return undefined;
  const source = callee.source.slice(0, callee.source.lastIndexOf('.')).trimEnd();
  return {
    receiver: { ...callee, source, names: callee.names.slice(0, -1), written: callee.written ?? callee },
    name: callee.names.at(-1) ?? '',
  };
}

/** An expression that lowering makes up, at the place of the code that it comes from. */
export function exprAt<Made extends Form>(origin: Origin, form: Made): Origin & Made {
  return { ...placeOf(origin), ...form };
}

/** The element at a position of a list or a tuple. */
export function elementAt(sequence: Expr, position: number, origin: Origin): Expr {
  return exprAt(origin, {
    kind: 'index',
    left: sequence,
    right: exprAt(origin, { kind: 'literal', value: position }),
  });
}

/** A `switch` as a chain of `if` statements. A case without a test is the default. */
export function switchOf(cases: { tests: Expr[]; body: Statement[] }[]): Statement {
  let chain = cases.find(({ tests }) => tests.length === 0)?.body ?? [];
  for (const { tests, body } of cases.toReversed()) {
    if (tests.length === 0) continue;
    const value = tests.reduce((left, right) => exprAt(left, { kind: 'or', left, right }));
    chain = [{ kind: 'if', value, consequent: body, alternate: chain }];
  }
  return { kind: 'block', body: chain, endsAtBreak: true };
}
