/**
 * Runs the steps that a user adds with the `stages` option, and checks what they return.
 * @module
 */
import { messageOf } from '../model/errors.js';
import type { CatalogStage } from './options.js';
import type { Place, ReportProblem } from './problem.js';

type Hook = keyof CatalogStage;
/** What a hook receives, and may return a replacement for. */
type Subject<Name extends Hook> = Parameters<Required<CatalogStage>[Name]>[0];

/** What each hook must return, in words for a message and as a test. */
const results: Record<Hook, { expected: string; isValid: (result: unknown) => boolean }> = {
  source: { expected: 'a string', isValid: (result) => typeof result === 'string' },
  value: { expected: 'a value whose nodes each have "kind" and "source"', isValid: isValue },
  catalog: {
    expected: 'a catalog whose sections and items each have "name" and "items"',
    isValid: (result) => isObject(result) && areItems(result.sections),
  },
};

/** Passes something through one hook of each of the user's stages. A stage that fails is reported, and skipped. */
export function runStages<Name extends Hook>(
  stages: readonly CatalogStage[],
  hook: Name,
  subject: Subject<Name>,
  at: Place,
  reportProblem: ReportProblem,
): Subject<Name> {
  const { expected, isValid } = results[hook];
  let current = subject;
  stages.forEach((stage, index) => {
    const run = stage[hook] as ((subject: unknown, path: string) => unknown) | undefined;
    if (!run) return;
    try {
      const result = run(current, at.path) ?? current;
      if (!isValid(result)) throw new Error(`It must return ${expected}, or nothing.`);
      current = result as Subject<Name>;
    } catch (error) {
      const message = `The function "${hook}" of stages[${index}] failed: ${messageOf(error)}`;
      reportProblem('catalog-stage', message, at);
    }
  });
  return current;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function areItems(items: unknown): boolean {
  if (!Array.isArray(items)) return false;
  return items.every((item) => isObject(item) && typeof item.name === 'string' && areItems(item.items));
}

function isValue(value: unknown): boolean {
  if (!isObject(value) || typeof value.kind !== 'string' || typeof value.source !== 'string') return false;
  if (!('children' in value)) return true;
  return Array.isArray(value.children) && value.children.every(isValue);
}
