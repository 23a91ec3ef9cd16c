import type { FrontMatter, FrontMatterPage } from '../../options/options.js';
import { plainText } from '../../text/plain-text.js';
import { forVitePress } from './vitepress.js';

/**
 * Puts front matter before a page, if the option asks for it. Its values are written as JSON, which is YAML too.
 * @param page Its description is Markdown here, and reaches the front matter as plain text.
 */
export function addFrontMatter(body: string, option: FrontMatter | undefined, page: FrontMatterPage): string {
  if (!option) return body;
  const fields = fieldsOf(option, {
    title: page.title,
    description: plainText(page.description),
    path: page.path,
  });
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${printKey(key)}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join('')}---\n\n${option === 'vitepress' ? forVitePress(body) : body}`;
}

function fieldsOf(option: FrontMatter, page: FrontMatterPage): Record<string, unknown> {
  if (typeof option === 'function') return option(page);
  const usual = { title: page.title, description: page.description || undefined };
  return typeof option === 'object' ? { ...usual, ...option } : usual;
}

function printKey(key: string): string {
  return /^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key);
}
