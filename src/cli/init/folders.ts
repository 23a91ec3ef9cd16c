/**
 * Looks at the docs that a project already has.
 * @module
 */
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { listedFiles, manifestName } from '../../disk/manifest.js';
import { findFiles } from '../../engine/index.js';

const usualOutputFolders = ['docs/api', 'docs/reference', 'api-docs'];
const usualGuideFolders = ['docs', 'doc', 'guides', 'guide', 'documentation'];

/** The files by which site generators are known, at the root of a project and in its folder of docs. */
const generatorFilesAtRoot = ['mkdocs.y{,a}ml', 'book.toml', '.readthedocs.y{,a}ml', 'docusaurus.config.*'];
const generatorFilesInDocs = [
  'package.json',
  'conf.py',
  '_config.yml',
  'book.toml',
  'docfx.json',
  '.vitepress/config.*',
];

/** A folder of hand-written Markdown. */
export interface GuideFolder {
  folder: string;
  /** Whether a site generator builds it. Its files may then use a syntax that only that generator knows. */
  hasGenerator: boolean;
}

/** The first of the usual folders that has Markdown files which docspout did not write. */
export function findGuideFolder(root: string): GuideFolder | undefined {
  const folder = usualGuideFolders.find((each) => hasOwnMarkdown(root, each));
  if (folder === undefined) return undefined;
  const generatorFiles = [
    ...generatorFilesAtRoot,
    ...generatorFilesInDocs.map((file) => `${folder}/${file}`),
  ];
  return { folder, hasGenerator: findFiles(root, generatorFiles).length > 0 };
}

function hasOwnMarkdown(root: string, folder: string): boolean {
  const manifests = findFiles(root, [`${folder}/**/${manifestName}`]);
  const outputs = new Set(manifests.flatMap((path) => listedFiles(join(root, dirname(path)))));
  return findFiles(root, [`${folder}/**/*.{md,mdx}`]).some((path) => !outputs.has(join(root, path)));
}

/** The first output folder where the site cannot clash with a file of the project. */
export function chooseOutputFolder(root: string): string {
  for (let attempt = 0; ; attempt++) {
    const folder = usualOutputFolders[attempt] ?? `api-docs-${attempt - usualOutputFolders.length + 2}`;
    if (isFree(join(root, folder))) return folder;
  }
}

function isFree(folder: string): boolean {
  const parent = statSync(dirname(folder), { throwIfNoEntry: false });
  if (!parent) return true;
  if (!parent.isDirectory()) return false;

  // A site generator would give `docs/api.md` the address of the folder `docs/api`.
  const sameNamed = readdirSync(dirname(folder), { withFileTypes: true }).filter(
    ({ name }) => parse(name).name.toLowerCase() === basename(folder),
  );
  return sameNamed.every(
    (entry) => entry.isDirectory() && holdsOnlyOutputs(join(entry.parentPath, entry.name)),
  );
}

function holdsOnlyOutputs(folder: string): boolean {
  const outputs = new Set([join(folder, manifestName), ...listedFiles(folder)]);
  return readdirSync(folder, { recursive: true, withFileTypes: true }).every(
    (entry) => entry.isDirectory() || outputs.has(join(entry.parentPath, entry.name)),
  );
}
