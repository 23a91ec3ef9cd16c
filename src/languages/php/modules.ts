/**
 * The modules of PHP. Each namespace is one.
 * @module
 */
import {
  type EntryModule,
  type ExternalName,
  type FileHeader,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { folderOf, pathIn, searchUpwards, stepsFrom } from '../folders.js';
import { createLibraryTests, createPublishedTest, openPackages, packageRules } from '../package-modules.js';

/** What is read of a `composer.json`. */
interface Composer {
  name?: unknown;
  autoload?: Record<string, unknown>;
}

const { isLibraryPath, isLibraryCode } = createLibraryTests('\\', /^(?:[Tt]ests|test|vendor)$/);

function readComposer(host: ModuleHost, folder: string): Composer | undefined {
  const text = host.readText(pathIn(folder, 'composer.json'));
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

/** The project paths of what the `composer.json` in a folder loads, if it has an `autoload`. */
function readAutoloaded(host: ModuleHost, folder: string): string[] | undefined {
  const { autoload } = readComposer(host, folder) ?? {};
  if (!autoload) return undefined;
  const loaded = pathsIn([autoload['psr-4'], autoload['psr-0'], autoload.classmap]);
  // A file under `files` often does no more than require its neighbours.
  const required = pathsIn(autoload.files).map(folderOf);
  return [...loaded, ...required].map((listed) => pathIn('.', folder, listed.replace(/\*.*/, '')));
}

function open(host: ModuleHost): ModuleSystem {
  const autoloadedIn = searchUpwards((folder) => readAutoloaded(host, folder));
  const isAutoloaded = ({ path }: FileHeader): boolean =>
    autoloadedIn(folderOf(path))?.some((loaded) => stepsFrom(loaded, path)) ?? true;
  return {
    ...openPackages('\\'),
    isPublicFile: createPublishedTest(host, isLibraryCode, isAutoloaded),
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
  isPublicMember: (member) => !hasAnyModifier(member, 'private'),
  inheritsConstructors: true,
  hasDistinctOverloads: false,
  importLine,
  externalUrl,
};
