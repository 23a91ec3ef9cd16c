import { forbiddenTags, missingTags } from '../../checks/tag-rules.js';
import { ErrorHandling, TemplateStrictness, type ParsedComment, type Template } from './types.js';

/** Warns of each way in which a document's tags break a template, and then throws unless it only asks for warnings. */
export function enforceTemplate(tags: readonly ParsedComment[], template: Template): void {
  const violations = findViolations(tags, template);
  for (const violation of violations) console.warn(violation);
  if (violations.length === 0 || template.errorHandling?.toUpperCase() === ErrorHandling.Warn) return;

  const message =
    'Rule Error: Documents not generated due to the validation errors. For more info, see warnings above.';
  throw Object.assign(new Error(message), { name: 'Rule Error', stack: undefined });
}

/** The warnings for a document, in the original's words. */
function findViolations(tags: readonly ParsedComment[], { rules, strictness }: Template): string[] {
  if (!rules) return [];
  const violations: string[] = [];
  const allowed = namesOf(rules);
  const forbidden = namesOf(forbiddenTags(tags, allowed));
  if (forbidden.length > 0) {
    const problem = `Found forbidden tags: ${listOf(forbidden)}.`;
    violations.push(warning(problem, `Allowed tags are ${listOf(allowed)}.`, 4));
  }

  const mandatory = rules.filter((rule) => rule.mandatory).map(({ tag }) => tag);
  const found = findMandatory(tags, mandatory);
  if (strictness === TemplateStrictness.Strict && mandatory.some((tag, index) => found[index] !== tag)) {
    const problem = `Order of the tags is invalid: ${listOf(found)}.`;
    violations.push(warning(problem, `The order must be following: ${listOf(mandatory)}.`, 6));
  } else if (strictness === TemplateStrictness.IgnoreOrder && missingTags(tags, mandatory).length > 0) {
    const problem = `Tags didn't match rules: ${listOf(found)}.`;
    violations.push(warning(problem, `Following tags are required to be defined: ${listOf(mandatory)}.`, 6));
  }
  return violations;
}

/** The mandatory tags that a document has, in its own order. A name counts at most as often as the rules list it. */
function findMandatory(tags: readonly ParsedComment[], mandatory: readonly string[]): string[] {
  const stillNeeded = [...mandatory];
  const found: string[] = [];
  for (const { tag } of tags) {
    const index = stillNeeded.indexOf(tag);
    if (index === -1) continue;
    stillNeeded.splice(index, 1);
    found.push(tag);
  }
  return found;
}

function listOf(names: readonly string[]): string {
  return names.map((name) => `"${name}"`).join(', ');
}

function namesOf(items: readonly { tag: string }[]): string[] {
  return [...new Set(items.map(({ tag }) => tag))];
}

/** The original's warnings end in spaces, and those are kept so that the output is the same byte for byte. */
function warning(problem: string, advice: string, trailingSpaces: number): string {
  return `\n  • ${problem}\n  > ${advice}\n${' '.repeat(trailingSpaces)}`;
}
