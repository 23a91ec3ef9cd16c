import { inspect } from 'node:util';
import { ConfigError } from '../model/errors.js';

/** An error that webpack, Rspack and their command lines all print as just its message. */
export function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true, [inspect.custom]: () => message });
}

/** What to throw in place of something caught: only a bug keeps its stack. */
export function forBundler(error: unknown): unknown {
  return error instanceof ConfigError ? stackless(`docspout: ${error.message}`) : error;
}
