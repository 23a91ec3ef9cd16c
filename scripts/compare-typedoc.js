// Compares the API pages of a project with TypeDoc's JSON for the same entries. It reads the HTML, as a reader would.
// Usage: node scripts/compare-typedoc.js ROOT TYPEDOC.json [MODULE=FOLDER]...
//
// Make the JSON in ROOT with: typedoc --json FILE --excludeInternal --basePath . ENTRY...
// A pair gives the folder of our pages for one of TypeDoc's modules, where that is not its name less `src/`.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix, resolve } from 'node:path';
import { parseHTML } from 'linkedom';
import { build } from '../dist/index.js';

const kinds = { module: 2, namespace: 4, variable: 32, function: 64, reference: 0x400000 };
const sourcePrefix = 'https://source.invalid/';

const [root, typedocFile, ...pairs] = process.argv.slice(2);
const folders = new Map(pairs.map((pair) => pair.split('=')));
const project = JSON.parse(readFileSync(typedocFile, 'utf8'));
const out = mkdtempSync(join(tmpdir(), 'docspout-'));

const scores = { names: createScore(), members: createScore(), links: createScore() };
/** Where our pages show each of TypeDoc's reflections, by its id. A place is `page.html#anchor`. */
const places = new Map();
const reflections = new Map();
const pages = new Map();

function createScore() {
  return { total: 0, missing: [] };
}

function count(score, isFound, description) {
  score.total++;
  if (!isFound) score.missing.push(description);
}

/** All that the comparison needs of the page at a place. */
function pageAt(place) {
  const [path] = place.split('#');
  if (!pages.has(path)) pages.set(path, readPage(path));
  return pages.get(path);
}

function readPage(path) {
  const { document } = parseHTML(readFileSync(join(out, path), 'utf8'));
  const select = (selector) => [...document.querySelectorAll(`article.api ${selector}`)];
  const placeOf = (link) => {
    const url = decodeURIComponent(link.getAttribute('href') ?? '');
    return url.startsWith('#') || url === '' ? path + url : posix.join(posix.dirname(path), url);
  };
  const named = ['.listing dt a', '.symbol > header > [id] > a', 'dt[id] > a.name', '.names a'].flatMap(
    select,
  );
  const isModule = (link) => link.dataset.kind === 'module';
  const byName = (links) => new Map(links.reverse().map((link) => [link.textContent, placeOf(link)]));
  return {
    names: byName(named.filter((link) => !isModule(link))),
    modules: byName(named.filter(isModule)),
    proseLinks: new Set(['.prose a', 'dd a', 'li a'].flatMap(select).map(placeOf)),
    sources: select('a.source').map((link) => link.getAttribute('href').slice(sourcePrefix.length)),
  };
}

/** What a reference stands for, or any other reflection itself. */
function targetOf(reflection) {
  return reflection.kind === kinds.reference ? reflections.get(reflection.target) : reflection;
}

/** Whether the project declares something. A default constructor has no source at all. */
function isOwn(reflection) {
  return reflection?.sources?.some(({ fileName }) => !fileName.includes('node_modules/')) === true;
}

function compareModule(module, place, prefix) {
  places.set(module.id, place);
  for (const child of module.children ?? []) {
    const target = targetOf(child);
    if (!isOwn(target)) continue;
    const name = `${prefix}${child.name}`;
    if (holdsPropertiesOfFunction(child, module)) {
      compareMembers(child, place && pageAt(place).names.get(child.name), name);
      continue;
    }
    const found = place && findName(child, target, place);
    count(scores.names, found, name);
    if (child !== target) continue;

    if (child.kind === kinds.namespace) {
      compareModule(child, found, `${name}.`);
    } else {
      places.set(child.id, found);
      compareMembers(child, found, name);
    }
  }
}

/** TypeDoc makes a namespace for `Alert.displayName = …`. It is no name of its own, and holds members of `Alert`. */
function holdsPropertiesOfFunction({ kind, name, children = [] }, module) {
  const isValue = (other) => other.kind === kinds.function || other.kind === kinds.variable;
  const hasFunction = module.children.some((other) => other.name === name && isValue(other));
  return kind === kinds.namespace && hasFunction && children.every((child) => child.kind === kinds.variable);
}

/** The place to which a module's page leads for a name, if that shows the same declaration. */
function findName({ name }, target, modulePlace) {
  const { names, modules } = pageAt(modulePlace);
  if (target.kind === kinds.namespace || target.kind === kinds.module) return modules.get(name);
  const place = names.get(name);
  if (!place || place.includes('#')) return place;
  const { sources } = pageAt(place);
  return target.sources.some(({ fileName }) => sources.includes(fileName)) ? place : undefined;
}

function compareMembers(owner, place, ownerName) {
  for (const member of owner.children ?? []) {
    if (!isOwn(member)) continue;
    const names = place ? pageAt(place).names : new Map();
    // TypeDoc calls `[Symbol.iterator]` `[iterator]`, and the signature `new ()` of an interface a constructor.
    const spellings = [
      member.name,
      member.name.replace('[', '[Symbol.'),
      member.name.replace(/^constructor$/, 'new'),
    ];
    const found = spellings.map((name) => names.get(name)).find(Boolean);
    count(scores.members, found, `${ownerName}.${member.name}${member.inheritedFrom ? ' (inherited)' : ''}`);
    places.set(member.id, found);
  }
}

/** The ids that the comments of a reflection link to. Its children are reflections of their own. */
function linksIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  if (value.kind === 'inline-tag') return typeof value.target === 'number' ? [value.target] : [];
  const { children, ...own } = value;
  return Object.values(places.has(value.id) ? own : value).flatMap(linksIn);
}

function compareLinks() {
  for (const [id, place] of places) {
    const reflection = reflections.get(id);
    // An inherited member repeats the comment of its parent's.
    if (reflection.inheritedFrom || hasForeignComment(reflection)) continue;
    for (const targetId of new Set(linksIn(reflection))) {
      const target = targetOf(reflections.get(targetId) ?? {});
      if (!isOwn(target)) continue;
      const wanted = nearestPlaceOf(target);
      const links = place ? [...pageAt(place).proseLinks] : [];
      const isFound = wanted !== undefined && links.some((link) => leadsTo(link, wanted));
      count(scores.links, isFound, `${reflection.name} → ${target.name}`);
    }
  }
}

/** TypeDoc gives a method without a comment that of the one it overrides, which may be in another package. */
function hasForeignComment({ overwrites, sources }) {
  if (!overwrites) return false;
  const lines = readFileSync(join(root, sources[0].fileName), 'utf8').split('\n');
  if (lines[sources[0].line - 2]?.trim().endsWith('*/')) return false;
  const overridden = reflections.get(overwrites.target);
  return !isOwn(overridden) || hasForeignComment(overridden);
}

/** A signature, or a property of an inferred type, is shown with what it belongs to. */
function nearestPlaceOf({ id, ownerId }) {
  return places.has(id) ? places.get(id) : nearestPlaceOf(reflections.get(ownerId));
}

/** A link to a symbol that has a page may lead to any anchor on it, such as that of an overload. */
function leadsTo(link, wanted) {
  return link === wanted || link.startsWith(wanted.includes('#') ? `${wanted}--` : `${wanted}#`);
}

/** Notes every reflection by its id, with the id of the one around it. */
function index(value, ownerId) {
  if (typeof value !== 'object' || value === null) return;
  const isReflection = value.variant !== undefined;
  if (isReflection) reflections.set(value.id, Object.assign(value, { ownerId }));
  for (const inner of Object.values(value)) index(inner, isReflection ? value.id : ownerId);
}

try {
  const { diagnostics } = await build({
    root: resolve(root),
    out,
    pages: 'api',
    format: 'html',
    cache: false,
    sourceLink: `${sourcePrefix}{path}`,
  });
  index(project);
  places.set(project.id, 'index.html');
  const modules = project.children.filter(({ kind }) => kind === kinds.module);
  if (modules.length === 0) compareModule(project, 'index.html', '');
  for (const module of modules)
    compareModule(
      module,
      posix.join(folders.get(module.name) ?? module.name.replace(/^src\/?/, ''), 'index.html'),
      `${module.name}: `,
    );
  compareLinks();

  for (const [label, { total, missing }] of Object.entries(scores)) {
    const found = total - missing.length;
    console.log(`${label}: ${found} of ${total} (${total > 0 ? ((100 * found) / total).toFixed(2) : 100}%)`);
    for (const description of missing) console.log(`  missing ${description}`);
  }
  console.log(`warnings: ${diagnostics.length}`);
  for (const { path, line, message } of diagnostics) console.log(`  ${path}:${line} ${message}`);
} finally {
  rmSync(out, { recursive: true, force: true });
}
