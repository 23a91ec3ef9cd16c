/**
 * Chooses what API pages read when no input is named.
 * @module
 */
import { findLanguage } from '../extract/language.js';
import type { ModuleRules } from '../extract/module-rules.js';
import { appendTo } from '../model/collections.js';
import type { Settings } from '../options/settings.js';

/**
 * The library code among the sources of a repository. Tests, examples and build output are left out. So are the
 * languages that only its tools are written in, if the root has the manifest of another.
 * @param isInRoot Says whether any of some globs match a file.
 */
export function selectApiSources(
  paths: readonly string[],
  settings: Settings,
  isInRoot: (globs: readonly string[]) => boolean,
): string[] {
  const byRules = new Map<ModuleRules, string[]>();
  for (const path of paths) {
    const language = findLanguage(path, settings.languages);
    const rules = language && settings.rulesOf(language.name).modules;
    if (rules?.readsForApi(path) || (rules && settings.entry.includes(path))) appendTo(byRules, rules, path);
  }
  const declared = [...byRules].filter(
    ([{ manifests }, own]) =>
      own.some((path) => settings.entry.includes(path)) || (manifests.length > 0 && isInRoot(manifests)),
  );
  return (declared.length > 0 ? declared : [...byRules]).flatMap(([, own]) => own);
}
