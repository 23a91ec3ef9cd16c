import { plainText } from '../../comments/summary.js';
import { forVitePress } from './vitepress.js';

/** The page that front matter is wanted for. */
export interface FrontMatterPage {
  title: string;
  /** One sentence of plain text. It may be empty. */
  description: string;
  /** The page's path in the output folder. */
  path: string;
}

/** The site generators whose needs docspout knows. */
export const generators = ['docusaurus', 'vitepress', 'starlight'] as const;

/** `true` or a generator's name for a title and a description; fields to add to those; or a function that gives all. */
export type FrontMatter =
  | boolean
  | (typeof generators)[number]
  | Record<string, unknown>
  | ((page: FrontMatterPage) => Record<string, unknown>);

/** Puts front matter before a page. Its values are written as JSON, which is YAML too. */
export function addFrontMatter(
  body: string,
  option: FrontMatter,
  { title, description, path }: FrontMatterPage,
): string {
  if (!option) return body;
  const page = { title, description: plainText(description), path };
  const fields =
    typeof option === 'function'
      ? option(page)
      : { title, description: page.description || undefined, ...(typeof option === 'object' && option) };
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${/^[a-z][\w-]*$/i.test(key) ? key : JSON.stringify(key)}: ${JSON.stringify(value)}\n`,
    );
  return `---\n${lines.join('')}---\n\n${option === 'vitepress' ? forVitePress(body) : body}`;
}
