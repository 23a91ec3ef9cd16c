import { appendTo } from '../model/collections.js';
import { pattern } from '../text/pattern.js';
import type { Condition } from './condition.js';

/** The build flags of a run. */
export interface Flags {
  /** Each name with the values that it was given. A bare name has the value `true`. */
  defined: ReadonlyMap<string, readonly string[]>;
  /** Whether a flag that is not defined is shown as a condition, instead of being off. This is `allFlags`. */
  open: boolean;
}

const flagName = /[\p{L}_$][\p{L}\p{N}_$.]*/u;
/** The groups are the name, the value after `=`, and the value in parentheses. */
const definition = pattern('u')`^(${flagName})(?:=(.*)|\((.+)\))?$`;

/** A build has one value for each of these tests. It can have many for others, such as `canImport`. */
const singleValuedTests = ['os', 'arch', 'swift', 'compiler'];

/** Whether a text is `NAME`, `NAME=value` or `name(value)`. */
export function isDefinition(text: string): boolean {
  return definition.test(text);
}

/** Reads the `define` option. `os=iOS` and `os(iOS)` say the same. */
export function readFlags(define: readonly string[] = [], open = false): Flags {
  const defined = new Map<string, string[]>();
  for (const text of define) {
    const [, name = text, assigned, argument] = definition.exec(text) ?? [];
    appendTo(defined, name, assigned ?? argument?.trim() ?? 'true');
  }
  return { defined, open };
}

/** Whether a flag is on. `NAME=0`, `NAME=false` and `NAME=` turn one off. */
export function testFlag({ defined, open }: Flags, name: string): Condition {
  const value = defined.get(name)?.at(-1);
  if (value === undefined) return open ? name : false;
  return !['', '0', 'false'].includes(value);
}

/** Whether a platform test such as `os(iOS)` or `swift(>=5.9)` passes. A version that is not given is the newest. */
export function testPlatform({ defined, open }: Flags, name: string, argument: string): Condition {
  const values = defined.get(name);
  if (values?.includes(argument)) return true;
  const isSettled = values && singleValuedTests.includes(name);
  if (open && !isSettled) return `${name}(${argument})`;

  const [, relation, wanted] = /^(>=|<)\s*([\d.]+)$/.exec(argument) ?? [];
  if (!wanted) {
    // In `canImport(Flex, _version: 2)` only the module counts.
    const [firstArgument = ''] = argument.split(',');
    return values?.includes(firstArgument.trim()) ?? false;
  }
  const version = values?.at(-1);
  const isNewEnough = version === undefined || isAtLeast(version, wanted);
  return relation === '>=' ? isNewEnough : !isNewEnough;
}

function isAtLeast(version: string, wanted: string): boolean {
  const parts = version.split('.');
  const differences = wanted.split('.').map((part, at) => Number(parts[at] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
