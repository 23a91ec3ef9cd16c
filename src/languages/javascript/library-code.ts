/**
 * Tells a library's code from its tests, examples, tools and build output, by the path alone.
 * @module
 */
import { isAside } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';

/** Such as `cart.test.ts`, `Cart.stories.tsx` or `cart.min.js`. */
const asideFile = /\.(?:test|test-d|spec|e2e|cy|bench|stories|story|min)\.[^./]+$/;
/** Such as `vite.config.ts` or `gulpfile.js`. Among the sources, a file of such a name is code like any other. */
const toolFile = /(?:\.conf(?:ig)?|^[gG](?:ulp|runt)file)\.[^./]+$/;

/** The folders that are no library code even among the sources. There, one called `tools` or `build` is. */
const testFolders = wordSet('test tests __tests__ __mocks__ __fixtures__ __snapshots__ fixtures benchmarks');
/** The usual places of a monorepo's own website and of its trials. */
const siteFolders = wordSet('www site playground playgrounds sandbox storybook');
const formatFolders = wordSet('cjs esm esnext umd');

/** Whether a path may be code that users of a library reach. */
export function isLibraryCode(path: string): boolean {
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  if (asideFile.test(name) || folders.some((folder) => folder.startsWith('__') && testFolders.has(folder)))
    return false;

  const sourceRoot = folders.findIndex(
    (folder) => folder === 'src' || folder === 'lib' || folder === 'source',
  );
  const outer = sourceRoot === -1 ? folders : folders.slice(0, sourceRoot);
  const inner = sourceRoot === -1 ? [] : folders.slice(sourceRoot + 1);
  // A folder in `packages` has the name of its package, which may be `tools` or `build`.
  const roles = outer.filter((_, at) => outer[at - 1] !== 'packages');
  if (isAside([...roles, name].join('/')) || inner.some((folder) => testFolders.has(folder))) return false;
  if (roles.some((folder) => siteFolders.has(folder))) return false;
  if (sourceRoot === -1) return !toolFile.test(name);
  return folders[sourceRoot] !== 'lib' || !formatFolders.has(inner[0] ?? '');
}
