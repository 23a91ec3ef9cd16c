import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { ConfigError, messageOf } from '../model/errors.js';
import type { Content } from './content.js';
import { PublishError } from './store.js';

const ignore = ['.docspout-*', '.git', '.DS_Store'].map((name) => `**/${name}`);

/** The files of a built site. An empty folder is refused, because publishing it would delete the published site. */
export async function readSite(folder: string): Promise<Content[]> {
  const stats = await stat(folder).catch(() => undefined);
  if (!stats?.isDirectory()) throw new ConfigError(`"${folder}" is not a folder. Build the docs first.`);
  const paths = await glob('**', { cwd: folder, dot: true, ignore });
  if (paths.length === 0) throw new ConfigError(`"${folder}" holds no files. Build the docs first.`);

  return paths.sort().map((path) => ({
    path,
    read: () =>
      readFile(join(folder, path)).catch((error: unknown) => {
        throw new PublishError(`Could not read ${join(folder, path)}: ${messageOf(error)}`);
      }),
  }));
}
