import { forbiddenTags, missingTags } from '../../checks/tag-rules.js';
import { ErrorHandling, TemplateStrictness, type ParsedComment, type Template } from './types.js';

/** Warns of each way in which a document's tags break a template, and then throws unless it only asks for warnings. */
export function enforceTemplate(tags: readonly ParsedComment[], template: Template): void {
  const breaches = findBreaches(tags, template);
  for (const breach of breaches) console.warn(breach);
  if (breaches.length === 0 || template.errorHandling?.toUpperCase() === ErrorHandling.Warn) return;

  const message =
    'Rule Error: Documents not generated due to the validation errors. For more info, see warnings above.';
  throw Object.assign(new Error(message), { name: 'Rule Error', stack: undefined });
}

function findBreaches(tags: readonly ParsedComment[], { rules, strictness }: Template): string[] {
  if (!rules) return [];
  const breaches: string[] = [];
  const allowed = namesOf(rules);
  const forbidden = namesOf(forbiddenTags(tags, allowed));
  if (forbidden.length > 0)
    breaches.push(
      warning(`Found forbidden tags: ${listOf(forbidden)}.`, `Allowed tags are ${listOf(allowed)}.`, 4),
    );

  const mandatory = rules.filter((rule) => rule.mandatory).map(({ tag }) => tag);
  // The occurrences that meet a rule: the first of each name, or as many as there are rules for it.
  const unmet = [...mandatory];
  const found = tags.flatMap(({ tag }) => (unmet.includes(tag) ? unmet.splice(unmet.indexOf(tag), 1) : []));
  if (strictness === TemplateStrictness.Strict && mandatory.some((tag, at) => found[at] !== tag)) {
    breaches.push(
      warning(
        `Order of the tags is invalid: ${listOf(found)}.`,
        `The order must be following: ${listOf(mandatory)}.`,
        6,
      ),
    );
  } else if (strictness === TemplateStrictness.IgnoreOrder && missingTags(tags, mandatory).length > 0) {
    breaches.push(
      warning(
        `Tags didn't match rules: ${listOf(found)}.`,
        `Following tags are required to be defined: ${listOf(mandatory)}.`,
        6,
      ),
    );
  }
  return breaches;
}

function listOf(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

function namesOf(items: readonly { tag: string }[]): string[] {
  return [...new Set(items.map(({ tag }) => tag))];
}

function warning(found: string, wanted: string, trailingSpaces: number): string {
  return `\n  • ${found}\n  > ${wanted}\n${' '.repeat(trailingSpaces)}`;
}
