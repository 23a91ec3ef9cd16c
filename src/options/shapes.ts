/**
 * A shape says which values an option may have. This file has the pieces that shapes are built from, and words the
 * error for a value that does not fit. The shapes of docspout's own options are in `validate.ts`.
 * @module
 */
import { ConfigError } from '../model/errors.js';
import { nearest } from './nearest.js';

/** The values that an option, or a part of one, may have. */
export interface Shape {
  /** Completes the sentence "The option must be …". */
  expected: string;
  /** Whether a value is of the right kind, without a look at what is inside it. */
  fits(value: unknown): boolean;
  /** Checks what is inside a value that fits, and throws for the first mistake. */
  checkContents?(value: never, path: string): void;
}

/** A shape for each field of a type. The compiler reports a field that has none. */
export type Fields<Type> = Record<keyof Type, Shape>;

/**
 * Throws a {@link ConfigError} for the first part of a value that does not fit its shape.
 * @param path Names the value in the message, such as `tags[0].label`. It is empty for the options as a whole.
 */
export function checkShape(value: unknown, shape: Shape, path: string): void {
  if (!shape.fits(value))
    throw new ConfigError(`The option "${path}" must be ${shape.expected}${quoteWrongValue(value)}.`);
  shape.checkContents?.(value as never, path);
}

/** The end of a message that quotes a wrong value, such as `, not 3`. Objects and lists are too long to quote. */
function quoteWrongValue(value: unknown): string {
  if (typeof value === 'function') return ', not a function';
  if (typeof value === 'string') return `, not ${JSON.stringify(value)}`;
  if (typeof value === 'number' || typeof value === 'boolean') return `, not ${value}`;
  return '';
}

/** Whether a value is an object other than a list. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A string that passes a test. */
export function stringThat(expected: string, test: (value: string) => boolean): Shape {
  return { expected, fits: (value) => typeof value === 'string' && test(value) };
}

/** A string that matches a regular expression. */
export function matching(expected: string, pattern: RegExp): Shape {
  return stringThat(expected, (value) => pattern.test(value));
}

/** A string that is not blank. */
export const text = matching('a string', /\S/);
/** `true` or `false`. */
export const flag: Shape = { expected: 'true or false', fits: (value) => typeof value === 'boolean' };
/** Any function. */
export const callback: Shape = { expected: 'a function', fits: (value) => typeof value === 'function' };
/** An object with any keys and values. */
export const anyRecord: Shape = { expected: 'an object', fits: isRecord };

/** The same shape, with other words for it in messages. */
export function described(expected: string, shape: Shape): Shape {
  return { ...shape, expected };
}

/** One of a few fixed strings. */
export function oneOf(...words: string[]): Shape {
  const quoted = words.map((word) => `"${word}"`);
  return stringThat(`one of ${quoted.join(', ')}`, (value) => words.includes(value));
}

/** Any of several shapes. The first one that fits a value checks its contents. */
export function either(...shapes: Shape[]): Shape {
  return {
    expected: shapes.map(({ expected }) => expected).join(', or '),
    fits: (value) => shapes.some((shape) => shape.fits(value)),
    checkContents: (value, path) => shapes.find((shape) => shape.fits(value))?.checkContents?.(value, path),
  };
}

/** A list whose items all have one shape. */
export function listOf(item: Shape, expected = 'a list'): Shape {
  return {
    expected,
    fits: Array.isArray,
    checkContents(list: unknown[], path) {
      list.forEach((value, index) => checkShape(value, item, `${path}[${index}]`));
    },
  };
}

/** A list with at least one item. */
export function nonEmptyListOf(item: Shape, expected: string): Shape {
  return { ...listOf(item, expected), fits: (value) => Array.isArray(value) && value.length > 0 };
}

/** One item by itself, or a list of at least one. */
export function oneOrMore(item: Shape): Shape {
  return either(item, nonEmptyListOf(item, 'a list of such'));
}

/** An object with any keys, whose values all have one shape. */
export function mapOf(item: Shape): Shape {
  return {
    ...anyRecord,
    checkContents(given: object, path) {
      for (const [key, value] of Object.entries(given)) checkShape(value, item, pathTo(key, path));
    },
  };
}

/** What {@link record} needs to know besides the shapes of the fields. */
interface RecordOptions {
  /** The fields that must be given. Any other may be left out, or be `undefined`. */
  required?: string[];
  /** Lets an unknown key pass as long as its value is `undefined`. */
  ignoresUnsetKeys?: boolean;
}

/** An object with known keys, each of which has its own shape. */
export function record(
  fields: Record<string, Shape>,
  { required = [], ignoresUnsetKeys = false }: RecordOptions = {},
): Shape {
  const requiredNames = required.map((key) => `"${key}"`).join(' and ');
  return {
    expected: requiredNames ? `an object with ${requiredNames}` : 'an object',
    fits: isRecord,
    checkContents(given: Record<string, unknown>, path) {
      // The given keys go first, so that a misspelt required key is reported as misspelt and not as missing.
      for (const key of new Set([...Object.keys(given), ...required])) {
        const isUnset = given[key] === undefined;
        const shape = Object.hasOwn(fields, key) ? fields[key] : undefined;
        if (!shape && isUnset && ignoresUnsetKeys) continue;
        if (!shape) throw unknownKeyError(key, Object.keys(fields), path);
        if (!isUnset || required.includes(key)) checkShape(given[key], shape, pathTo(key, path));
      }
    },
  };
}

/** An object with known keys, whose values all have one shape. */
export function recordOf(keys: readonly string[], item: Shape): Shape {
  return record(Object.fromEntries(keys.map((key) => [key, item])));
}

/**
 * Adds a rule that concerns several parts of a value. The rule runs only after each part has passed its own check.
 * @param findProblem Gives the rest of a sentence that starts with the option's name, or nothing for a good value.
 */
export function withRule(shape: Shape, findProblem: (value: never) => string | undefined): Shape {
  return {
    ...shape,
    checkContents(value, path) {
      shape.checkContents?.(value, path);
      const problem = findProblem(value);
      if (problem) throw new ConfigError(`The option "${path}" ${problem}.`);
    },
  };
}

/** Suggests the key that was probably meant. If none is close, the message lists them all. */
function unknownKeyError(key: string, knownKeys: string[], path: string): ConfigError {
  const problem = `Unknown option "${pathTo(key, path)}".`;
  const closest = nearest(key, knownKeys);
  // A typing mistake changes at most about a third of a name.
  if (closest && closest.edits <= Math.max(1, closest.word.length / 3))
    return new ConfigError(`${problem} Did you mean "${pathTo(closest.word, path)}"?`);
  const subject = path ? `The keys of "${path}"` : 'The options';
  return new ConfigError(`${problem} ${subject} are: ${knownKeys.join(', ')}.`);
}

function pathTo(key: string, parentPath: string): string {
  return parentPath ? `${parentPath}.${key}` : key;
}
