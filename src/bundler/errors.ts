import { inspect } from 'node:util';
import { ConfigError } from '../model/errors.js';

/** An error that bundlers and their command lines print as just its message. */
export function stackless(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true, [inspect.custom]: () => message });
}

/** Throws an error on to the bundler. A complaint about the options loses its stack, and a bug keeps it. */
export function rethrowForBundler(error: unknown): never {
  throw error instanceof ConfigError ? stackless(`docspout: ${error.message}`) : error;
}

/** Runs an action, and passes what it throws to {@link rethrowForBundler}. */
export function withBundlerErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    return rethrowForBundler(error);
  }
}
