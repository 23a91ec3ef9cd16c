/**
 * The keys that say whether what another process cached still holds. There is no key for options that hold a function,
 * because what a function has captured cannot be seen.
 * @module
 */
import { join } from 'node:path';
import type { InferenceOptions } from '../checker/inference.js';
import type { Settings } from '../options/settings.js';
import { digest, fingerprint } from '../platform/digest.js';
import { buildId } from '../platform/package.js';

/** Covers all that decides a source's model, other than its bytes and its path. */
export function modelKeyOf({
  options: { encoding, plainComments, languages, tags },
}: Settings): string | undefined {
  // Parsing never calls a tag's `render` function. Only whether there is one matters.
  const tagShapes = JSON.stringify(tags, (_, value: unknown) => (typeof value === 'function' ? true : value));
  return fingerprint([buildId(), encoding, plainComments, languages, tagShapes]);
}

/** Where the compiler's answers are kept. They hold for every output of the same inputs. */
export function answerCacheOf(settings: Settings, name: string | undefined): InferenceOptions['cache'] {
  const { cache, input } = settings;
  const key = cache && name && modelKeyOf(settings);
  return key ? { file: join(cache, `${name}-types-${digest(JSON.stringify(input))}.bin`), key } : undefined;
}

/** Covers all that decides the outputs, other than their keys and their dependencies. */
export function renderKeyOf({ options, root }: Settings): string | undefined {
  const { force, cache, workers, ...shapingOptions } = options;
  return fingerprint([buildId(), root, shapingOptions, process.env.SOURCE_DATE_EPOCH]);
}
