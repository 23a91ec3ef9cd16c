import { statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { Builder } from '../disk/builder.js';
import type { BuildResult } from '../disk/result.js';
import type { Settings } from '../engine/index.js';
import { ConfigError } from '../model/errors.js';
import { isInside, projectPath } from '../platform/paths.js';
import { FolderWatcher } from './folder-watcher.js';
import { buildAndTell } from './summary.js';
import { colors } from './terminal.js';

/** What to watch. */
export interface Watching {
  /** Gives the settings: at the start, and whenever one of `configFiles` changes. */
  load: () => Promise<Settings>;
  /** Absolute. They need not exist. */
  configFiles: readonly string[];
  /** Hears of each build, the first too, or of the wrong configuration that prevented one. */
  onBuild?: (outcome: BuildResult | ConfigError, settings: Settings) => void;
}

/** Long enough to gather the steps of one save, and too short to feel. */
const debounce = 40;

/**
 * Builds, and builds again after every change, until the process is told to end. It returns after the first build.
 * @throws {ConfigError} Only at the start. Later on, a wrong configuration is shown and the last good one stays.
 */
export async function watch({ load, configFiles, onBuild }: Watching): Promise<void> {
  let builder = new Builder(await load(), { keepsLastGood: true });
  let needed: string[] = [];
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  const watcher = new FolderWatcher((path, wasFolder) => {
    if (wasFolder || matters(path)) schedule(path);
  });

  function matters(path: string): boolean {
    const { settings, sources } = builder;
    if (
      sources.inputs.sources.has(path) ||
      basename(path) === '.gitignore' ||
      needed.some((file) => isInside(path, file))
    )
      return true;
    if (!sources.inputs.folders.has(dirname(path)) || basename(path).startsWith('.')) return false;
    return settings.isSource(projectPath(settings.root, path)) || isFolder(path) || mayBeModel(path);
  }

  function mayBeModel(path: string): boolean {
    const { settings, sources } = builder;
    const readsModels = [...sources.inputs.sources.values()].some(({ isModel }) => isModel);
    return readsModels && path.endsWith('.json') && !isInside(settings.out, path);
  }

  function schedule(path: string): void {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => void (queue = queue.then(rebuild)), debounce);
  }

  /** Says whether a folder is new to the watch. */
  function follow(): boolean {
    const { settings, project, sources } = builder;
    needed = [
      ...configFiles,
      ...project.dependencies.keys(),
      ...settings.input.map((input) => resolve(settings.root, input)),
    ];
    return watcher.watchOnly([
      ...sources.inputs.folders,
      ...[...needed, ...sources.inputs.sources.keys()].map((file) => dirname(file)),
    ]);
  }

  async function rebuild(): Promise<void> {
    const paths = [...changed];
    changed.clear();
    if (paths.length === 0) return;
    try {
      const reloads = paths.some((path) => configFiles.includes(path));
      if (reloads) {
        const next = new Builder(await load(), { keepsLastGood: true });
        next.sources.requireMatches();
        builder = next;
      }
      const result = await buildAndTell(builder, reloads ? undefined : paths);
      onBuild?.(result, builder.settings);
    } catch (error) {
      console.error(error instanceof ConfigError ? `${colors.red('error')} ${error.message}` : error);
      if (error instanceof ConfigError) onBuild?.(error, builder.settings);
    }
    await catchUp();
  }

  /** What changed in a folder before it was watched made no event. */
  async function catchUp(): Promise<void> {
    if (follow() && (await builder.isOutOfDate())) schedule(builder.settings.root);
  }

  try {
    follow();
    // A change during the first build waits for it.
    await (queue = buildAndTell(builder).then((result) => onBuild?.(result, builder.settings)));
  } catch (error) {
    watcher.close();
    throw error;
  }
  await (queue = queue.then(catchUp));
  builder.project.save();
  console.log('Watching for changes. Press Ctrl+C to stop.');
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      builder.project.save();
      process.exit();
    });
  }
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
