/**
 * Reads a `Package.swift`, as far as that can be done without running it.
 * @module
 */
import type { PackageInfo } from '../../extract/module-rules.js';
import { maskCode, part, type Code } from '../../extract/scanner/code.js';
import { splitAt } from '../../extract/scanner/params.js';
import { scan } from '../../extract/scanner/scan.js';
import { pathIn } from '../folders.js';
import { syntax } from './syntax.js';

/** A package, with the targets that its manifest spells out. */
export interface SwiftPackage extends PackageInfo {
  targets: Target[];
}

/** A target, which is a module. Its paths are from the project root. */
export interface Target {
  name: string;
  /** The folders in which its sources may be. */
  folders: string[];
  /** The files and folders in those that are not part of it. */
  excluded: string[];
  /** Whether users of the package can import it. */
  isPublic: boolean;
}

/** A call in the manifest, with the string literals in each of its labelled arguments. */
interface Call {
  callee: string;
  strings: Map<string, string[]>;
}

const callStart = /(?:\b(Package)|\.(library|target|executableTarget|testTarget|macro|plugin))\s*\(/g;

/** Where no products are spelt out, a name such as `_Storage` or `InternalTools` marks a target that is none. */
const privateTarget = /^_|Internal|TestSupport/;

/** Where the package manager looks for a target that has no `path`. */
const defaultParents = ['Sources', 'Source', 'src', 'srcs'];

/** @param folder The project path of the manifest's folder. */
export function readPackageManifest(text: string, folder: string): SwiftPackage | undefined {
  const calls = findCalls(maskCode(text, scan(text, syntax), syntax));
  const name = calls.find(({ callee }) => callee === 'Package')?.strings.get('name')?.[0];
  if (name === undefined) return undefined;

  const libraries = calls.filter(({ callee }) => callee === 'library');
  const published = new Set(libraries.flatMap(({ strings }) => strings.get('targets') ?? []));
  const targets = calls.flatMap(({ callee, strings }): Target[] => {
    const [target] = strings.get('name') ?? [];
    if (target === undefined || callee === 'Package' || callee === 'library') return [];
    const paths = strings.get('path') ?? defaultParents.map((parent) => `${parent}/${target}`);
    const folders = paths.map((path) => pathIn(folder, path));
    const excluded = folders.flatMap((each) =>
      (strings.get('exclude') ?? []).map((path) => pathIn(each, path)),
    );
    const isPublic =
      published.size > 0 ? published.has(target) : callee === 'target' && !privateTarget.test(target);
    return [{ name: target, folders, excluded, isPublic }];
  });
  return { name, folder, targets };
}

/** A `.target(name:)` inside another target is one of its dependencies, and is passed over. */
function findCalls(code: Code): Call[] {
  const calls: Call[] = [];
  let endOfTarget = 0;
  for (const { 0: head, 1: constructor, 2: method = '', index } of code.mask.matchAll(callStart)) {
    const open = index + head.length - 1;
    const close = code.partners.get(open);
    if (close === undefined || index < endOfTarget) continue;
    if (!constructor) endOfTarget = close;

    const strings = new Map<string, string[]>();
    for (const { text, mask } of splitAt(part(code, open + 1, close), ',')) {
      const literals = [...mask.matchAll(/"+/g)].map((run) =>
        text.slice(run.index + 1, run.index + run[0].length - 1),
      );
      strings.set(/^\w*/.exec(mask)?.[0] ?? '', literals);
    }
    calls.push({ callee: constructor ?? method, strings });
  }
  return calls;
}
