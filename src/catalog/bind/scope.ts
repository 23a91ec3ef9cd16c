import type { Condition } from '../condition.js';
import type { Selection } from '../filter.js';
import type { Flags } from '../flags.js';
import type { ReportProblem } from '../problem.js';
import type { Declaration, ExprOf, Step, InnerRoot } from '../syntax.js';
import type { Origin, Value } from '../value.js';
import type { Doubts } from './doubts.js';
import { Locals } from './locals.js';
import type { Variable } from './variable.js';

/** What is shared by a whole run. */
interface Run extends Omit<Selection, 'roots'> {
  flags: Flags;
  /** The labels of the arguments that name an item. */
  nameFields: readonly string[];
  reportProblem: ReportProblem;
  doubts: Doubts;
  /** Adds to the count of values that have been made, and throws a RangeError when there are too many. */
  countWork: (values: number) => void;
  /** The declarations that have been evaluated, each with the number of its steps that have run. */
  variables: Map<Declaration, { variable: Variable; stepsRun: number }>;
  /** For each variable, the functions that add a placeholder for each of its edits that is not evaluated. */
  placeholders: Map<Variable, (() => void)[]>;
  /** The top-level statements that have started. */
  steps: Map<Step, 'running' | 'done'>;
  /** The declarations and the calls that are being evaluated, outermost first, with their names. */
  inProgress: Map<Declaration | string, string>;
}

/** What evaluation needs to know. */
export interface Scope extends Run {
  /** The parameters and variables of the body at hand. */
  locals: Locals;
  /** The instance that the body at hand is a method of. */
  self?: Bound;
  /** The condition under which the code at hand runs. Its edits happen only under it. */
  reached: Condition;
  /** Collects the lists and menus that are filled, for a root that returns nothing. */
  filled?: Set<Variable>;
  /** Collects the values of a root that stands inside a function. */
  innerRoot?: InnerRoot & { found: Variable[] };
}

/** A value with what only binding needs to know about it. */
export type Bound = Value & {
  /** Shared by all copies of an object that is passed by reference. */
  identity?: Identity;
  /** The type of an instance or of an enum's case, in which its methods are looked up. */
  type?: ExprOf<'reference'>;
  /** The name of an enum's case, whose value may be its raw string. */
  caseName?: string;
  /** A function, with the variables that it sees. */
  closure?: { fn: ExprOf<'function'>; scope: Scope };
  /** Set on the list that a result builder gives, or that a loop inside one does. */
  isBuilt?: boolean;
  /** Set on an unknown parameter or element. It is shown as the name that it is read by. */
  isInput?: boolean;
  /** Set on the unknown value that stands for a cycle. */
  isCycle?: boolean;
  /** The edit that this unknown value stands for. It is dropped if that edit is evaluated after all. */
  standsFor?: Origin;
};

/** An object that several variables and lists may hold, so that an edit through one shows in all. */
export interface Identity {
  /** The condition under which it was made. */
  reached: Condition;
  /** Set for an instance of a class such as `NSMenu`, which is a menu even while it has no items. */
  isMenu?: boolean;
  /** Its contents, once it has been edited. */
  variable?: Variable;
}

/** The scope of code that stands outside any function. */
export function topLevelOf(scope: Scope): Scope {
  return { ...scope, locals: new Locals(), self: undefined, reached: true };
}
