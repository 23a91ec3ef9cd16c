import type { Condition } from './condition.js';

/** The build flags of a run. */
export interface Flags {
  /** Each name with the values that it was given. A bare name has the value `true`. */
  defined: ReadonlyMap<string, readonly string[]>;
  /** Whether a flag that is not defined stays open, instead of being off. */
  open: boolean;
}

const definition = /^([\p{L}_$][\p{L}\p{N}_$.]*)(?:=(.*)|\((.+)\))?$/u;

/** Whether a text is `NAME`, `NAME=value` or `name(value)`. */
export function isDefinition(text: string): boolean {
  return definition.test(text);
}

/** Reads the `define` option. `os=iOS` and `os(iOS)` say the same. */
export function readFlags(define: readonly string[] = [], open = false): Flags {
  const defined = new Map<string, string[]>();
  for (const text of define) {
    const [, name = text, assigned, argument] = definition.exec(text) ?? [];
    defined.set(name, [...(defined.get(name) ?? []), assigned ?? argument?.trim() ?? 'true']);
  }
  return { defined, open };
}

/** Whether a flag is on. `NAME=0`, `NAME=false` and `NAME=` turn one off. */
export function testFlag({ defined, open }: Flags, name: string): Condition {
  const value = defined.get(name)?.at(-1);
  return value === undefined ? open && name : !['', '0', 'false'].includes(value);
}

/** Whether a platform test such as `os(iOS)` or `swift(>=5.9)` passes. A version that is not given is the newest. */
export function testPlatform({ defined, open }: Flags, name: string, argument: string): Condition {
  const values = defined.get(name);
  if (values?.includes(argument)) return true;
  // A build has one system and one compiler, but any number of modules and features.
  const isSettled = values && ['os', 'arch', 'swift', 'compiler'].includes(name);
  if (open && !isSettled) return `${name}(${argument})`;

  const [, relation, wanted] = /^(>=|<)\s*([\d.]+)$/.exec(argument) ?? [];
  if (!wanted) return values?.includes(argument.split(',', 1).join().trim()) ?? false;
  const version = values?.at(-1);
  return (version === undefined || isAtLeast(version, wanted)) === (relation === '>=');
}

function isAtLeast(version: string, wanted: string): boolean {
  const parts = version.split('.');
  const differences = wanted.split('.').map((part, at) => Number(parts[at] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
