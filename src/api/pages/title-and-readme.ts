/**
 * Finds the title and the README of a project's API pages.
 * @module
 */
import { posix } from 'node:path';
import { headingsOf } from '../../text/headings.js';
import { dropLinks, plainText } from '../../text/plain-text.js';
import type { ApiGraph } from '../graph.js';
import type { ApiRoutes } from './api-routes.js';

const readmeNames = ['README.md', 'readme.md', 'Readme.md', 'README.markdown'];
/** A longer heading is a slogan, and not a name. */
const longestName = 40;
/** Badges and logos may follow the name in a README's heading. */
const fromFirstImage = /(?:\[?!\[|<).*/;

/** The README of the project's only package, or else that of its root. */
export function findReadme({ manifests }: ApiGraph, routes: ApiRoutes): string | undefined {
  const folders = new Set([routes.package?.folder ?? '', '']);
  const candidates = [...folders].flatMap((folder) => readmeNames.map((name) => posix.join(folder, name)));
  return candidates.find((path) => manifests.exists(path));
}

/** The `title` option, or else the name that a manifest gives the project, or else the heading of its README. */
export function titleOf(graph: ApiGraph, routes: ApiRoutes, readme: string | undefined): string {
  const { settings, tree } = graph;
  const [ofRules] = tree.families.flatMap(({ system }) => system.title?.() ?? []);
  const named = settings.options.title ?? ofRules ?? routes.package?.name;
  return named ?? nameInReadme(graph, readme) ?? settings.title;
}

function nameInReadme({ manifests }: ApiGraph, readme: string | undefined): string | undefined {
  const markdown = readme === undefined ? undefined : manifests.readText(readme);
  const [first] = headingsOf(markdown ?? '');
  if (first?.level !== 1) return undefined;
  const name = plainText(dropLinks(first.text.replace(fromFirstImage, ''))).trim();
  return name !== '' && name.length <= longestName ? name : undefined;
}
