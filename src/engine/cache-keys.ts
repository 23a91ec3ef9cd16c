/**
 * The keys that say whether what another process cached still holds. There is no key for options that hold a function,
 * because what a function has captured cannot be seen.
 * @module
 */
import { join } from 'node:path';
import type { InferenceOptions } from '../checker/inference.js';
import { readingOptionsOf, tagsOf } from '../options/plugin-parts.js';
import type { Settings } from '../options/settings.js';
import { digest, fingerprint } from '../platform/digest.js';
import { buildId } from '../platform/package.js';

/** Covers all that decides a source's model, other than its bytes and its path. */
export function modelKeyOf({ options }: Settings): string | undefined {
  // Parsing never calls a tag's `render` function. Only whether there is one matters.
  return fingerprint([buildId(), readingOptionsOf(options), withoutFunctions(tagsOf(options))]);
}

function withoutFunctions(data: unknown): string {
  return JSON.stringify(data, (_, value: unknown) => (typeof value === 'function' ? true : value));
}

/** Where the compiler's answers are kept. They hold for every output of the same inputs. */
export function answerCacheOf(settings: Settings, name: string | undefined): InferenceOptions['cache'] {
  const { cache, input } = settings;
  const key = cache && name && modelKeyOf(settings);
  return key ? { file: join(cache, `${name}-types-${digest(JSON.stringify(input))}.bin`), key } : undefined;
}

/** Covers all that decides the outputs, other than their keys and their dependencies. */
export function renderKeyOf({ options, root }: Settings): string | undefined {
  const { force, cache, workers, plugins, ...shapingOptions } = options;
  // The function of a plugin's output bears on that output alone, whose own key covers it.
  const ofPlugins = plugins?.map((plugin) => ({ ...plugin, outputs: withoutFunctions(plugin.outputs) }));
  return fingerprint([buildId(), root, shapingOptions, ofPlugins, process.env.SOURCE_DATE_EPOCH]);
}
