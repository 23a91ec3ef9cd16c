import type { Diagnostic } from './diagnostic.js';

/** Wrong options or usage. Hosts show its message without a stack. */
export class ConfigError extends Error {
  override name = 'ConfigError';
}

/** Says that an output cannot be made. The build reports it, and goes on with the others. */
export class RenderError extends Error {
  override name = 'RenderError';

  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Passes on what a user's function returned, and throws if that is a promise. */
export function requireSynchronous<Result>(result: Result): Result {
  if (!(result instanceof Promise)) return result;
  // Nobody waits for it, so a rejection would end the process.
  result.catch(() => undefined);
  throw new Error('it must be synchronous');
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
