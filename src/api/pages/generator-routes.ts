/**
 * How each site generator makes the address of a page from the path of its file, and which paths it cannot take.
 * @module
 */
import { basename, posix } from 'node:path';
import { slug } from 'github-slugger';
import type { Generator } from '../../options/options.js';
import { generatorOf, type Settings } from '../../options/settings.js';
import { foldName, indexRoute } from './routes.js';

/** What a generator does with the path of a page. */
interface RouteRules {
  /** A name for a folder or a page that it neither skips nor takes for a pattern. */
  usableName(name: string, isFolder: boolean): string;
  /** Of two routes that have the same address, it keeps only one. */
  addressOf(route: string, outFolderName: string): string;
}

const routeRules: Record<Generator, RouteRules> = {
  docusaurus: {
    // Its router reads parentheses, colons and stars as a pattern.
    usableName: (name) => withoutUnderscores(withoutMarks(name, /[():*]+/)),
    addressOf(route, outFolderName) {
      const names = route.split('/');
      const name = (names.at(-1) as string).toLowerCase();
      const folderName = (names.at(-2) ?? outFolderName).toLowerCase();
      const standsForFolder = [indexRoute, 'readme', folderName].includes(name);
      return (standsForFolder ? names.slice(0, -1) : names).map(withoutOrderNumber).join('/');
    },
  },
  vitepress: {
    usableName(name, isFolder) {
      if (isFolder && ['dist', 'node_modules'].includes(name)) return `${name}-`;
      // `[id]` is a parameter of a dynamic route.
      return /\[\w+\]/.test(name) ? withoutMarks(name, /[[\]]+/) : name;
    },
    // It finds the script of a page by this name.
    addressOf: (route) => route.replace(/[/"$&*+,:;<=>[\]^`{|}]/g, '_').replace(/^_+/, ''),
  },
  starlight: {
    usableName(name, isFolder) {
      if (slug(name) === '') return '';
      return isFolder ? name : withoutUnderscores(name);
    },
    addressOf: starlightAddressOf,
  },
};

/** The folder at which Starlight serves a route, without a slash at its end. That of the index is empty. */
export function starlightAddressOf(route: string): string {
  const slugs = route.split('/').map((name) => (name === '..' ? name : slug(name)));
  // Astro takes off one `index`, and Starlight another.
  return slugs.join('/').replace(/(?:(?:^|\/)index){1,2}$/, '');
}

/**
 * Finds other routes for the pages that the generator of the `frontMatter` option would lose.
 * @returns The new route for each that has to change.
 */
export function rerouteForGenerator(routes: readonly string[], settings: Settings): Map<string, string> {
  const changed = new Map<string, string>();
  const generator = generatorOf(settings);
  if (!generator) return changed;
  const rules = routeRules[generator];
  const takenRoutes = new Set<string>();
  const takenAddresses = new Set<string>();
  const claim = (route: string): boolean => {
    const address = foldName(rules.addressOf(route, basename(settings.out)));
    if (takenAddresses.has(address) || takenRoutes.has(foldName(route))) return false;
    takenAddresses.add(address);
    takenRoutes.add(foldName(route));
    return true;
  };

  // The index of a folder has the first claim to the folder's address.
  const isIndex = (route: string): boolean => posix.basename(route) === indexRoute;
  const ordered = new Set([indexRoute, ...routes.filter(isIndex), ...routes]);
  const displaced = [...ordered].filter((route) => usableRoute(route, rules) !== route || !claim(route));
  for (const route of displaced) {
    const stem = usableRoute(route, rules);
    let free = stem;
    for (let number = 2; !claim(free); number++) free = `${stem}-${number}`;
    changed.set(route, free);
  }
  return changed;
}

function usableRoute(route: string, rules: RouteRules): string {
  const names = route.split('/');
  const usable = names.map((written, at) => {
    // Every generator skips hidden files, and takes the path of a file for a URL without encoding it.
    const name = withoutMarks(written, /[#?%\\]+/).replace(/^\.+/, '');
    return rules.usableName(name, at < names.length - 1).replace(/^\.+/, '') || 'page';
  });
  return usable.join('/');
}

/** `[id]` gives `id`, and `a[b]c` gives `a-b-c`. */
function withoutMarks(name: string, marks: RegExp): string {
  return name.split(marks).filter(Boolean).join('-');
}

/** A file whose name starts with an underscore is a partial, and no page. `__init__` gives `init`. */
function withoutUnderscores(name: string): string {
  return name.startsWith('_') ? name.replace(/^[_.]+|(?<!_)_+$/g, '') : name;
}

/** Docusaurus takes the number in `01-setup` for a place in the sidebar, but not one in a date or a version. */
function withoutOrderNumber(name: string): string {
  return /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '');
}
