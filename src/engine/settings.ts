import { createSettings, type Settings } from '../options/settings.js';
import { formatNames } from '../renderers/index.js';

/**
 * Checks options and fills in their defaults, in the same way for every host.
 * @param defaultRoot The host's working directory.
 * @throws {ConfigError} For a wrong option.
 */
export function resolveSettings(options: unknown = {}, defaultRoot = process.cwd()): Settings {
  return createSettings(options, defaultRoot, formatNames);
}
