/**
 * Reads the YAML between the two `---` lines at the top of a guide.
 * @module
 */
import type * as JsYaml from 'js-yaml';
import { messageOf } from '../../model/errors.js';
import type { Position } from '../../model/location.js';
import { load } from '../../platform/load.js';

/** A text, split at the end of its front matter. */
export interface FrontMatterSplit {
  fields: Record<string, unknown>;
  /** The text with blank lines in place of its front matter, so that every line keeps its number. */
  body: string;
  /** Why the fields could not be read. */
  problem?: { message: string; at: Position };
}

/** The YAML is captured. A blank line after the first dashes shows them to be a rule. */
const frontMatterBlock = /^---[ \t]*\n(?!\n)((?:.*\n)*?)---[ \t]*(?=\n|$)/;
const onlyComments = /^(?:[ \t]*(?:#.*)?\n)*$/;

/** Splits a text. Dashes around something other than fields are Markdown, and stay in the body. */
export function splitFrontMatter(text: string): FrontMatterSplit {
  const [block, yaml = ''] = frontMatterBlock.exec(text) ?? [];
  if (block === undefined) return { fields: {}, body: text };
  const body = block.replace(/[^\n]+/g, '') + text.slice(block.length);
  if (onlyComments.test(yaml)) return { fields: {}, body };
  try {
    // With aliases, a few lines could stand for a value that is endless once it is written out.
    const fields = load<typeof JsYaml>('js-yaml').load(yaml, { maxAliases: 0 });
    return isRecord(fields) ? { fields, body } : { fields: {}, body: text };
  } catch (error) {
    const { reason = messageOf(error), mark } = error as Partial<JsYaml.YAMLException>;
    const at = { line: (mark?.line ?? 0) + 2, column: (mark?.column ?? 0) + 1 };
    return { fields: {}, body, problem: { message: `This front matter was left out: ${reason}.`, at } };
  }
}

/** Whether a value from YAML is a set of fields. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
