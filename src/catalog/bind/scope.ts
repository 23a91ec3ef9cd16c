import type { Selection } from '../filter.js';
import type { Flags } from '../flags.js';
import type { Complain } from '../problem.js';
import type { Declaration } from '../syntax.js';
import type { Variable } from './variable.js';

/** What evaluation needs to know. All but `locals` is shared by a whole run. */
export interface Scope extends Pick<Selection, 'declarations' | 'links'> {
  flags: Flags;
  complain: Complain;
  /** Counts work, and throws a RangeError when data that refers to itself twice over has grown beyond reason. */
  spend: (values: number) => void;
  /** The declarations that have been evaluated. */
  variables: Map<Declaration, Variable>;
  /** The declarations that are being evaluated, outermost first. */
  chain: Set<Declaration>;
  /** The parameters and variables of the body at hand. */
  locals: ReadonlyMap<string, Variable>;
}
