/**
 * The modules of PHP. Each namespace is one.
 * @module
 */
import { posix } from 'node:path';
import {
  isAside,
  type EntryModule,
  type ExternalName,
  type FileHeader,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';
import { getOrCreate, wordSet } from '../../model/collections.js';
import { hasModifier } from '../common-syntax.js';
import {
  foldersAround,
  foldersOf,
  openPackages,
  packageRules,
  unlessNonePasses,
} from '../package-modules.js';

/** What is read of a `composer.json`. */
interface Composer {
  name?: unknown;
  autoload?: Record<string, unknown>;
}

/** Below the top, a folder such as `Build` or `Test` is a namespace like any other. */
function isLibraryPath(path: string): boolean {
  const folders = foldersOf(path);
  const isAsideAtTop = isAside(`${folders[0] ?? ''}/`);
  return !isAsideAtTop && !folders.some((folder) => /^(?:[Tt]ests|test|vendor)$/.test(folder));
}

function isLibraryCode({ relative, namespace = '' }: FileHeader): boolean {
  // With `src` as the input, even the top folder may be a namespace.
  const [top = ''] = foldersOf(relative);
  return isLibraryPath(namespace.split('\\').includes(top) ? `src/${relative}` : relative);
}

function readComposer(host: ModuleHost, folder: string): Composer | undefined {
  const text = host.readText(posix.join(folder, 'composer.json'));
  try {
    return text === undefined ? undefined : ({ ...JSON.parse(text) } as Composer);
  } catch {
    return undefined;
  }
}

/** The files and folders that an entry of `autoload` lists, directly or by namespace. */
function pathsIn(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry];
  return typeof entry === 'object' && entry !== null ? Object.values(entry).flatMap(pathsIn) : [];
}

/** Makes the test of whether the nearest `composer.json` above a source loads it. */
function autoloadTest(host: ModuleHost): (file: FileHeader) => boolean {
  const manifests = new Map<string, Composer | undefined>();
  return ({ path }) => {
    for (const folder of foldersAround(path)) {
      const { autoload } = getOrCreate(manifests, folder, () => readComposer(host, folder)) ?? {};
      if (!autoload) continue;
      const isBelow = (listed: string): boolean =>
        `/${path}/`.startsWith(posix.join('/', folder, listed, '/'));
      const loaded = pathsIn([autoload['psr-4'], autoload['psr-0'], autoload.classmap]);
      // A file under `files` often does no more than require its neighbours.
      const required = pathsIn(autoload.files).map((file) => posix.dirname(file));
      return [...loaded, ...required].some((listed) => isBelow(listed.replace(/\*.*/, '')));
    }
    return true;
  };
}

function open(host: ModuleHost): ModuleSystem {
  return {
    ...openPackages('\\'),
    isPublicFile: unlessNonePasses(host, isLibraryCode, autoloadTest(host)),
    title() {
      const name = readComposer(host, '')?.name;
      return typeof name === 'string' ? name : undefined;
    },
  };
}

function importLine({ path }: EntryModule, names: readonly string[]): string | undefined {
  const [name] = names;
  if (path.length === 0 || !name) return undefined;
  // By convention the name of a type starts with a capital, and that of a function does not.
  return `use ${/^[A-Z]/.test(name) ? '' : 'function '}${[...path, name].join('\\')};`;
}

const builtInTypes = wordSet(`
  ArrayAccess ArrayIterator ArrayObject BackedEnum BadMethodCallException Closure Countable DateInterval DateTime
  DateTimeImmutable DateTimeInterface DateTimeZone DomainException Error ErrorException Exception Generator
  InvalidArgumentException Iterator IteratorAggregate JsonException JsonSerializable LengthException LogicException
  OutOfBoundsException OutOfRangeException OverflowException PDO RangeException ReflectionClass RuntimeException
  Serializable SplFileInfo SplObjectStorage SplQueue Stringable Throwable Traversable TypeError UnderflowException
  UnexpectedValueException UnitEnum ValueError WeakMap stdClass
`);

/** The manual's page of a common class of the global namespace. */
function externalUrl({ module, names: [name = ''] }: ExternalName): string | undefined {
  if (module || !builtInTypes.has(name)) return undefined;
  return `https://www.php.net/manual/en/class.${name.toLowerCase()}.php`;
}

/** The module rules of PHP. */
export const modules: ModuleRules = {
  ...packageRules,
  open,
  separator: '\\',
  manifests: ['composer.json'],
  readsForApi: isLibraryPath,
  isPublicMember: (member) => !hasModifier(member, 'private'),
  inheritsConstructors: true,
  hasDistinctOverloads: false,
  importLine,
  externalUrl,
};
