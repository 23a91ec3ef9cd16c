import type PluginErrorClass from 'plugin-error';
import { ConfigError } from '../model/errors.js';
import { load } from '../platform/load.js';

/** An error that Gulp prints without a stack or a dump of its properties. */
export function pluginError(message: string, place: { fileName?: string; lineNumber?: number } = {}): Error {
  const PluginError = load<typeof PluginErrorClass>('plugin-error');
  return new PluginError('docspout', message, { ...place, showProperties: false, showStack: false });
}

/** Runs an action, and turns a complaint about the options into a {@link pluginError}. A bug keeps its stack. */
export function withPluginErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof ConfigError ? pluginError(error.message) : error;
  }
}
