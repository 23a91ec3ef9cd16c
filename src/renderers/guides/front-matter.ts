/**
 * Reads the front matter at the top of a guide: YAML between two `---` lines, or TOML between two `+++` lines.
 * @module
 */
import type * as JsYaml from 'js-yaml';
import type * as SmolToml from 'smol-toml';
import { messageOf } from '../../model/errors.js';
import type { Position } from '../../model/location.js';
import { isRecord } from '../../options/shapes.js';
import { load } from '../../platform/load.js';
import { pattern } from '../../text/pattern.js';

/** A text, split at the end of its front matter. */
export interface FrontMatterSplit {
  fields: Record<string, unknown>;
  /** The text with blank lines in place of its front matter, so that every line keeps its number. */
  body: string;
  /** Why the fields could not be read. */
  problem?: { message: string; at: Position };
}

/** A blank line after the first dashes shows them to be a rule. */
const openingFence = /---(?![ \t]*\n\n)|\+\+\+/;
/** The groups are the fence and the text between the two fences. */
const frontMatterBlock = pattern()`^(${openingFence})[ \t]*\n((?:.*\n)*?)\1[ \t]*(?=\n|$)`;
const onlyComments = /^(?:[ \t]*(?:#.*)?\n)*$/;

/** Splits a text. Dashes around something other than fields are Markdown, and stay in the body. */
export function splitFrontMatter(text: string): FrontMatterSplit {
  const [block, fence, written = ''] = frontMatterBlock.exec(text) ?? [];
  if (block === undefined) return { fields: {}, body: text };
  const body = block.replace(/[^\n]+/g, '') + text.slice(block.length);
  if (onlyComments.test(written)) return { fields: {}, body };

  const parsed = fence === '+++' ? parseToml(written) : parseYaml(written);
  if ('value' in parsed)
    return isRecord(parsed.value) ? { fields: parsed.value, body } : { fields: {}, body: text };
  const message = `This front matter was left out: ${parsed.reason}.`;
  // The parsers do not see the line of the opening fence.
  return { fields: {}, body, problem: { message, at: { line: parsed.line + 1, column: parsed.column } } };
}

/** A value, or else why there is none and where in the parsed text the mistake is. */
type Parsed = { value: unknown } | ({ reason: string } & Position);

function parseYaml(yaml: string): Parsed {
  try {
    // With aliases, a few lines could stand for a value that is endless once it is written out.
    return { value: load<typeof JsYaml>('js-yaml').load(yaml, { maxAliases: 0 }) };
  } catch (error) {
    const { reason = messageOf(error), mark } = error as Partial<JsYaml.YAMLException>;
    return { reason, line: (mark?.line ?? 0) + 1, column: (mark?.column ?? 0) + 1 };
  }
}

function parseToml(toml: string): Parsed {
  try {
    return { value: load<typeof SmolToml>('smol-toml').parse(toml) };
  } catch (error) {
    const { line = 1, column = 1 } = error as Partial<SmolToml.TomlError>;
    const [reason = ''] = messageOf(error).split('\n', 1);
    return { reason, line, column };
  }
}
