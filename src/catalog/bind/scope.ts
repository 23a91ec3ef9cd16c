import type { Selection } from '../filter.js';
import type { Flags } from '../flags.js';
import type { ReportProblem } from '../problem.js';
import type { Declaration } from '../syntax.js';
import type { Variable } from './variable.js';

/** What evaluation needs to know. All but `locals` is shared by a whole run. */
export interface Scope extends Pick<Selection, 'declarations' | 'links'> {
  flags: Flags;
  reportProblem: ReportProblem;
  /** Adds to the count of values that have been made, and throws a RangeError when there are too many. */
  countWork: (values: number) => void;
  /** The declarations that have been evaluated. */
  variables: Map<Declaration, Variable>;
  /** The declarations that are being evaluated, outermost first. */
  inProgress: Set<Declaration>;
  /** The parameters and variables of the body at hand. */
  locals: ReadonlyMap<string, Variable>;
}
