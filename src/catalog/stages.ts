import { messageOf } from '../model/errors.js';
import type { CatalogStage } from './options.js';
import type { Complain } from './problem.js';

type Hook = keyof CatalogStage;
type Subject<Name extends Hook> = Parameters<Required<CatalogStage>[Name]>[0];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const areItems = (items: unknown): boolean =>
  Array.isArray(items) &&
  items.every((item) => isObject(item) && typeof item.name === 'string' && areItems(item.items));
const isValue = (value: unknown): boolean =>
  isObject(value) &&
  typeof value.kind === 'string' &&
  typeof value.source === 'string' &&
  (!('children' in value) || (Array.isArray(value.children) && value.children.every(isValue)));

const results: Record<Hook, [expected: string, test: (result: unknown) => boolean]> = {
  source: ['a string', (result) => typeof result === 'string'],
  value: ['a value whose nodes each have "kind" and "source"', isValue],
  catalog: [
    'a catalog whose sections and items each have "name" and "items"',
    (result) => isObject(result) && areItems(result.sections),
  ],
};

/** Passes something through one hook of each of the user's stages. A stage that fails is reported, and skipped. */
export function runStages<Name extends Hook>(
  stages: readonly CatalogStage[],
  hook: Name,
  subject: Subject<Name>,
  at: Parameters<Complain>[2],
  complain: Complain,
): Subject<Name> {
  const [expected, test] = results[hook];
  return stages.reduce((current, stage, position) => {
    const run = stage[hook] as ((subject: unknown, path: string) => unknown) | undefined;
    if (!run) return current;
    try {
      const result = run(current, at.path) ?? current;
      if (!test(result)) throw new Error(`It must return ${expected}, or nothing.`);
      return result as Subject<Name>;
    } catch (error) {
      complain(
        'catalog-stage',
        `The function "${hook}" of stages[${position}] failed: ${messageOf(error)}`,
        at,
      );
      return current;
    }
  }, subject);
}
