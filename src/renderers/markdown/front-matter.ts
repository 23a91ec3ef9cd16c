import { ConfigError, messageOf } from '../../model/errors.js';
import type { FrontMatter, FrontMatterPage, Generator } from '../../options/options.js';
import { decodeEntities } from '../../platform/entities.js';
import { plainText } from '../../text/plain-text.js';
import { fieldsForDocusaurus, forDocusaurus } from './docusaurus.js';
import { forStarlight } from './starlight.js';
import { forVitePress } from './vitepress.js';

/** What each generator needs done to the body of the page at a path. */
const adapters: Record<Generator, (body: string, path: string) => string> = {
  docusaurus: forDocusaurus,
  starlight: forStarlight,
  vitepress: forVitePress,
};

/**
 * Puts front matter before a page, if the option asks for it. Its values are written as JSON, which is YAML too.
 * @param page Its description is Markdown here, and reaches the front matter as plain text.
 * @param ownFields The front matter that the page was written with. It overrules that of the option.
 * @throws {ConfigError} For a function in the option that fails, or gives no fields.
 */
export function addFrontMatter(
  body: string,
  option: FrontMatter | undefined,
  page: FrontMatterPage,
  ownFields: Record<string, unknown> = {},
): string {
  if (!option) return body;
  const fields = fieldsOf(option, {
    title: page.title,
    description: plainText(page.description, decodeEntities),
    path: page.path,
  });
  const fitted = typeof option === 'string' ? adapters[option](body, page.path) : body;
  const needed = option === 'docusaurus' ? fieldsForDocusaurus(fitted) : {};
  const lines = Object.entries({ ...fields, ...ownFields, ...needed })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${printKey(key)}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n\n${fitted}`;
}

function fieldsOf(option: FrontMatter, page: FrontMatterPage): Record<string, unknown> {
  if (typeof option === 'function') return callForFields(option, page);
  const usual = { title: page.title, description: page.description || undefined };
  return typeof option === 'object' ? { ...usual, ...option } : usual;
}

function callForFields(
  option: (page: FrontMatterPage) => unknown,
  page: FrontMatterPage,
): Record<string, unknown> {
  let fields: unknown;
  try {
    fields = option(page);
  } catch (error) {
    throw new ConfigError(
      `The function of the option "frontMatter" threw for ${page.path}: ${messageOf(error)}`,
    );
  }
  const isRecord = typeof fields === 'object' && fields !== null && !Array.isArray(fields);
  if (isRecord && !(fields instanceof Promise)) return fields as Record<string, unknown>;
  throw new ConfigError(
    `The function of the option "frontMatter" must return an object such as { title }, and did not for ${page.path}.`,
  );
}

function printKey(key: string): string {
  return /^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key);
}
