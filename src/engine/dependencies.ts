/**
 * A _dependency_ is anything that an output reads from outside its own source. Each has a key, and a value that is
 * short text. An output is rendered again only when the value of one of its dependencies has changed.
 * @module
 */
import type { LinkedProject } from '../api/link.js';
import { answer, type Query } from '../api/queries.js';
import type { SourceFile } from '../api/source-file.js';
import { digest } from '../platform/digest.js';
import type { PlanQuery } from '../renderers/plan-queries.js';
import type { Snapshot } from './snapshot.js';

/** A dependency whose value comes from the disk. */
export type DiskDependency =
  /** The contents of a file that is not a source, by its absolute path. */
  | { kind: 'file'; file: string }
  /** Whether a file stays below the project root when its symbolic links are followed, by its absolute path. */
  | { kind: 'containment'; file: string }
  /** The list of files that some globs match. */
  | { kind: 'glob'; patterns: readonly string[] };

/** A dependency whose value comes from the sources: the answer to a query, or all the sources at once. */
export type SourceDependency = Query | { kind: 'sources' };

/** Any dependency. The value of a `PlanQuery` is known only once the outputs are planned. */
export type Dependency = DiskDependency | SourceDependency | PlanQuery;

/** The value of a `file` dependency when there is no such file. Its absence is a dependency too. */
export const noFile = '';

/** No path or name holds this character. */
const separator = '\0';

/** The key under which a dependency is recorded. {@link parseKey} is its inverse. */
export function keyOf(dependency: Dependency): string {
  return partsOf(dependency).join(separator);
}

function partsOf(dependency: Dependency): readonly string[] {
  const { kind } = dependency;
  switch (kind) {
    case 'file':
    case 'containment':
      return [kind, dependency.file];
    case 'glob':
      return [kind, ...dependency.patterns];
    case 'sources':
      return [kind];
    case 'plan':
      return [kind, dependency.about, dependency.path, dependency.fragment];
    default:
      return [kind, dependency.path, dependency.scope, dependency.subject ?? ''];
  }
}

/** The kind of a key's dependency. Every build asks this of every key, and it costs far less than {@link parseKey}. */
export function kindOf(key: string): Dependency['kind'] {
  const end = key.indexOf(separator);
  return (end === -1 ? key : key.slice(0, end)) as Dependency['kind'];
}

/** The dependency that a key stands for. */
export function parseKey(key: string): Dependency {
  const kind = kindOf(key);
  const parts = key.split(separator).slice(1);
  const [path = '', scope = '', subject = ''] = parts;
  switch (kind) {
    case 'file':
    case 'containment':
      return { kind, file: path };
    case 'glob':
      return { kind, patterns: parts };
    case 'sources':
      return { kind };
    case 'plan':
      return { kind, about: path as PlanQuery['about'], path: scope, fragment: subject };
    default:
      return { kind, path, scope, subject };
  }
}

/** Whether the disk gives the values of a kind of dependency, and not the sources. */
export function isOnDisk(kind: Dependency['kind']): kind is DiskDependency['kind'] {
  return kind === 'file' || kind === 'containment' || kind === 'glob';
}

/** The value of a dependency on the disk: the hash of a file, or else JSON. */
export function valueOnDisk(dependency: DiskDependency, snapshot: Snapshot): string {
  if (dependency.kind === 'glob') return JSON.stringify(snapshot.find(dependency.patterns));
  if (dependency.kind === 'containment') return JSON.stringify(snapshot.isInProject(dependency.file));
  const bytes = snapshot.bytes(dependency.file);
  return bytes ? digest(bytes) : noFile;
}

/** The value of a dependency on the sources: the hash of them all, or that of the answer to a query. */
export function valueInSources(dependency: SourceDependency, project: LinkedProject): string {
  // A manifest may change which pages there are, though no source has changed.
  if (dependency.kind === 'sources')
    return hashSources(project.files.values()) + digest(project.layout.pages.map(({ key }) => key).join());
  return valueOfAnswer(answer(project, dependency));
}

/** Values stay in memory and go to the disk cache, so a longer answer is known only by its hash. */
const longestKeptAnswer = 120;

/** No JSON starts with this. */
const hashMark = '#';

/** The value of a query that has this answer. */
export function valueOfAnswer(answered: unknown): string {
  const json = JSON.stringify(answered);
  return json.length > longestKeptAnswer ? hashMark + digest(json) : json;
}

/** Whether the value of a query is only the hash of its answer. Any other is the answer as JSON. */
export function isAbridged(value: string): boolean {
  return value.startsWith(hashMark);
}

/** A hash of the places and models of some sources, which are given in order of path. */
export function hashSources(files: Iterable<SourceFile>): string {
  return digest([...files].map(({ path, relative, revision }) => `${path}\0${relative}\0${revision}`).join());
}
