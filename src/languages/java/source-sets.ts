/**
 * Tells the library code of a Maven, Gradle or sbt project from its tests, samples and build logic, by its path. Only the
 * folders above a package's own count, since a package may well be called `example`, `build` or `test`.
 * @module
 */
import { isAside, type FileHeader } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';
import { foldersOf } from '../folders.js';

/** The words that mark a module or a source set, such as `android-test` or `jvmTest`, as no library code. */
const asideWords = wordSet(`
  test tests testing testdata it sample samples example examples demo demos bench benchmark benchmarks jmh
`);
const buildLogic = /^(?:buildSrc|build-(?:logic|support|src|tools|plugins?))$/;
const languageFolder = /^(?:java|kotlin|scala|resources)(?:[\d-].*)?$/;
/** The sources of sbt's own build. */
const sbtBuild = /^project\/[^/]+\.scala$/;

function isAsideFolder(folder: string): boolean {
  const words = folder.split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/);
  return (
    isAside(`${folder}/`) ||
    buildLogic.test(folder) ||
    words.some((word) => asideWords.has(word.toLowerCase()))
  );
}

/** The folders above the packages, where a path has the usual layout: `core/src/main` of `core/src/main/java/a/B.java`. */
function usualOuterFolders(folders: readonly string[]): string[] | undefined {
  const src = folders.findIndex(
    (folder, at) => folder === 'src' && languageFolder.test(folders[at + 2] ?? ''),
  );
  return src === -1 ? undefined : folders.slice(0, src + 2);
}

/** Whether a source may be library code. In an unusual layout, only the folders that cannot be a package's count. */
export function mayBeLibraryCode(path: string): boolean {
  const folders = foldersOf(path);
  const outer = usualOuterFolders(folders) ?? folders.slice(0, Math.max(1, folders.indexOf('src')));
  return !path.endsWith('.kts') && !sbtBuild.test(path) && !outer.some(isAsideFolder);
}

/** Whether a source is library code, judging by its package too. */
export function isLibraryCode({ relative, namespace }: FileHeader): boolean {
  if (namespace === undefined) return mayBeLibraryCode(relative);
  const folders = foldersOf(relative);
  const packageNames = namespace.split('.');
  const outer = usualOuterFolders(folders) ?? folders.filter((folder) => !packageNames.includes(folder));
  return !relative.endsWith('.kts') && !outer.some(isAsideFolder);
}
