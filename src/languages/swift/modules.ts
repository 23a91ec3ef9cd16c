/**
 * The modules of Swift. Each is a target of a `Package.swift`. Without one, it is a folder in `Sources`, or else the
 * whole project.
 * @module
 */
import { basename } from 'node:path';
import {
  defaultModuleRules,
  isAside,
  type EntryModule,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';
import { lazy } from '../../model/collections.js';
import type { SymbolKind } from '../../model/docs.js';
import type { RelativeLabels } from '../../model/view.js';
import { anyOf } from '../../text/pattern.js';
import { folderOf, pathIn, searchUpwards, stepsFrom } from '../folders.js';
import { overloadLabels } from './labels.js';
import { readPackageManifest, type SwiftPackage } from './package-manifest.js';

/** The module that a source is compiled into. */
interface Placement {
  name: string;
  isPublic: boolean;
  package?: SwiftPackage;
}

const sourcesFolder = /(?<=^|\/)Sources\//;
const testOrDemoFolder = /(?:Tests|Demos?|Examples?|Samples?|Benchmarks?)\//;
const toolFolder = /(?:^|\/)(?:Pods|Carthage|Plugins|Snippets|fastlane)\//;
const asideFolder = anyOf([testOrDemoFolder, toolFolder]);
const manifestOrTutorial = /(?:^|\/)Package(?:@swift-[\d.]+)?\.swift$|\.(?:docc|playground)\//;

/** Inside `Sources` a folder may have any name, such as `Tools`. */
function isLibraryCode(path: string): boolean {
  const [folders = ''] = path.split(sourcesFolder);
  return !isAside(folders) && !asideFolder.test(folders) && !manifestOrTutorial.test(path);
}

/** A target's name as code writes it: `my-kit` is imported as `my_kit`. */
function moduleNameOf(target: string): string {
  return target.replace(/[^\p{L}\p{N}_]/gu, '_');
}

/** One target's folder may be inside another's, so the deepest folder decides. */
function placeInTarget(path: string, owner: SwiftPackage | undefined): Placement | undefined {
  const matches = (owner?.targets ?? [])
    .filter(({ excluded }) => !excluded.some((each) => stepsFrom(each, path)))
    .flatMap((target) =>
      target.folders.filter((each) => stepsFrom(each, path)).map((folder) => ({ target, folder })),
    );
  const target = matches.sort((a, b) => b.folder.length - a.folder.length)[0]?.target;
  return target && { name: moduleNameOf(target.name), isPublic: target.isPublic, package: owner };
}

function open(host: ModuleHost): ModuleSystem {
  const packageOf = searchUpwards((folder) => {
    const text = host.readText(pathIn(folder, 'Package.swift'));
    return text === undefined ? undefined : readPackageManifest(text, folder);
  });
  const projectName = lazy(() => {
    const [project] = host.find(['*.podspec', '*.xcodeproj/project.pbxproj']);
    return packageOf('')?.name ?? project?.replace(/\.(?:podspec|xcodeproj).*/, '') ?? basename(host.root);
  });

  const paths = [...host.files.keys()];
  const inTargets = new Map(paths.map((path) => [path, placeInTarget(path, packageOf(folderOf(path)))]));
  // A manifest may compute its targets. Then none is found, and the folders decide.
  const hasTargets = [...inTargets.values()].some((placement) => placement?.isPublic);
  const placeByFolder = (path: string): Placement => {
    const folder = /^([^/]+)\//.exec(path.split(sourcesFolder)[1] ?? '')?.[1];
    return { name: moduleNameOf(folder ?? projectName()), isPublic: !hasTargets };
  };
  const placementOf = (path: string): Placement => inTargets.get(path) ?? placeByFolder(path);

  return {
    moduleOf: ({ path }) => [placementOf(path).name],
    // A link in a comment cannot lead into another package, so only a re-export needs to be known as external.
    resolve: (name, { reexports }) => ({
      paths: [[name]],
      external: reexports?.some(({ from }) => from === name) ? name : undefined,
    }),
    isPublicFile: ({ path, relative }) =>
      hasTargets ? inTargets.get(path) !== undefined : isLibraryCode(relative),
    findEntries(modules) {
      const placements = paths.map(placementOf).filter(({ isPublic }) => isPublic);
      const found = modules.flatMap(([name]) => placements.find((each) => each.name === name) ?? []);
      return found.map(({ name, package: owner }): EntryModule => ({
        path: [name],
        name,
        package: owner && { name: owner.name, folder: owner.folder },
        isMain: found.length === 1 || name === moduleNameOf(owner?.name ?? ''),
      }));
    },
    title: () => packageOf('')?.name,
  };
}

/** Only classes and protocols inherit. Any other type conforms to protocols. */
function relativeLabels(kind: SymbolKind): Partial<RelativeLabels> {
  if (kind === 'protocol') return { subtypes: 'Conforming types' };
  return { ancestors: kind === 'class' ? 'Inherits from or conforms to' : 'Conforms to' };
}

/** The module rules of Swift. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  manifests: ['Package.swift', '*.podspec', '*.xcodeproj/project.pbxproj'],
  readsForApi: isLibraryCode,
  isPublicFile: () => true,
  describesModule: () => false,
  isFileLocal: ({ modifiers = [] }) => modifiers.includes('private') || modifiers.includes('fileprivate'),
  isPublicMember: ({ exported }) => exported,
  hasDistinctOverloads: true,
  overloadLabels,
  conditionOf: ({ signature }) => /\bwhere\s[^]*/.exec(signature)?.[0].replace(/\s+/g, ' '),
  relativeLabels,
  importLine: ({ name }) => `import ${name}`,
};
