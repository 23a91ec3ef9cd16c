/**
 * The keys that say whether what another process cached still holds. There is no key for options that hold a function,
 * because what a function has captured cannot be seen.
 * @module
 */
import type { Settings } from '../options/settings.js';
import { fingerprint } from '../platform/digest.js';
import { buildId } from '../platform/package.js';

/** Covers all that decides a source's model, other than its bytes and its path. */
export function modelKeyOf({ options: { encoding, languages, tags } }: Settings): string | undefined {
  // Parsing never calls a tag's `render` function. Only whether there is one matters.
  const tagShapes = JSON.stringify(tags, (_, value: unknown) => (typeof value === 'function' ? true : value));
  return fingerprint([buildId(), encoding, languages, tagShapes]);
}

/** Covers all that decides the outputs, other than their keys and their dependencies. */
export function renderKeyOf({ options, root }: Settings): string | undefined {
  const { force, cache, workers, ...shapingOptions } = options;
  return fingerprint([buildId(), root, shapingOptions, process.env.SOURCE_DATE_EPOCH]);
}
