/**
 * A type as it is written at one place, while generic aliases are being expanded.
 * @module
 */
import { memoize } from '../model/collections.js';
import type { Site } from './nodes.js';
import { substitute } from './type-arguments.js';

/** A type as written, with all that gives its names their meaning. */
export interface WrittenType {
  text: string;
  site: Site;
  /** The type parameters in force. One that has not been given an argument has no value. */
  args: ReadonlyMap<string, WrittenType | undefined>;
}

/** A longer argument would bury the rest. The bound also ends the growth where aliases name a parameter twice. */
const longestArgument = 200;

/** Some code of a written type, with the arguments that are in force there in the place of their parameters. */
export function spellOut(code: string, { args }: WrittenType): string {
  const given: Record<string, string> = {};
  for (const [name, argument] of args) {
    const spelled = argument && code.includes(name) ? spellArgument(argument) : undefined;
    if (spelled) given[name] = spelled.length > longestArgument ? '…' : spelled;
  }
  return substitute(code, given);
}

const spellArgument = memoize((argument: WrittenType): string => spellOut(argument.text, argument));
