import { inspect } from 'node:util';
import { ConfigError } from '../model/errors.js';

/** An error that bundlers and their command lines print as just its message. */
export function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true, [inspect.custom]: () => message });
}

/** The error to throw at the bundler. A complaint about the options loses its stack, and a bug keeps it. */
export function forBundler(error: unknown): unknown {
  return error instanceof ConfigError ? stackless(`docspout: ${error.message}`) : error;
}
