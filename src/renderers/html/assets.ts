/**
 * The site's style sheets, scripts and logo.
 * @module
 */
import { join, posix } from 'node:path';
import { claimName } from '../../api/pages/routes.js';
import { diagnose } from '../../model/diagnostic.js';
import { isProjectOutput, outputsOf } from '../../options/plugin-parts.js';
import type { Settings } from '../../options/settings.js';
import { outputPath, projectPath } from '../../platform/paths.js';
import type { Output, Plan } from '../output.js';
import { builtInTemplates } from '../templates/compile.js';

/** `versions.js` does nothing until `docspout publish` replaces it. */
const scripts = ['site.js', 'search.js', 'versions.js'];

/** The parts of `site.css`, in order. */
const styles = ['base', 'frame', 'page', 'prose', 'search', 'narrow'];

function baseName(path: string): string {
  return posix.basename(path.replaceAll('\\', '/'));
}

/** The absolute path of a script or style sheet that docspout ships. */
export function builtInAsset(name: string): string {
  return join(builtInTemplates, 'html/assets', name);
}

/** Where the logo's copy goes. */
export function logoPath(logo: string): string {
  return `assets/logo${posix.extname(baseName(logo))}`;
}

/** Where the copies of the user's style sheets go, in order. */
export function stylePaths({ css }: Settings): string[] {
  const taken = new Set(['assets/site.css']);
  return css.map((file) => claimName(taken, `assets/${posix.parse(baseName(file)).name}`, '.css'));
}

/** The outputs of plugins that every page loads, by their paths. */
export function pluginAssets(settings: Settings, extension: '.js' | '.css'): string[] {
  const outputs = outputsOf(settings).filter(isProjectOutput);
  return outputs.flatMap(({ path, loadInSite }) =>
    loadInSite && path.endsWith(extension) ? outputPath(path) : [],
  );
}

/** The files that are copied into `assets/`. */
export function planAssets(plan: Plan): Output[] {
  const { logo, css, root } = plan.settings;
  const copy = (path: string, original: string): Output => ({
    path,
    key: original,
    render: (context) => context.read(original) ?? '',
  });
  const copyUsersFile = (option: string, path: string, file: string): Output[] => {
    const original = projectPath(root, file);
    if (plan.read(original)) return [{ ...copy(path, original), copyOf: original }];
    plan.report(
      diagnose('unreadable-file', `The option "${option}" names this file, which cannot be read.`, original),
    );
    return [];
  };
  const styleSheet: Output = {
    path: 'assets/site.css',
    key: '',
    render: (context) => styles.map((name) => context.readText(builtInAsset(`css/${name}.css`))).join('\n'),
  };
  return [
    styleSheet,
    ...scripts.map((name) => copy(`assets/${name}`, builtInAsset(name))),
    ...stylePaths(plan.settings).flatMap((path, at) => copyUsersFile('css', path, css[at] as string)),
    ...(logo ? copyUsersFile('logo', logoPath(logo), logo) : []),
  ];
}
