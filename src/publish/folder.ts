import { renameSync } from 'node:fs';
import { mkdir, readFile, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { codeOf, messageOf } from '../model/errors.js';
import { retryWhileBusy } from '../platform/retry.js';
import { md5 } from './content.js';
import { inParallel } from './pool.js';
import { PublishError, type Store } from './store.js';

/** A local folder as a store. It is made when first written to. */
export function openFolder(root: string): Store {
  const locate = (key: string): string => join(root, key);

  /** Runs an action on the file of a key, and turns its failure into a message that names the file. */
  async function withFile<Result>(
    verb: string,
    key: string,
    action: (file: string) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await action(locate(key));
    } catch (error) {
      throw new PublishError(`Could not ${verb} ${locate(key)}: ${messageOf(error)}`);
    }
  }

  return {
    locate,
    async listEtags(_, keys) {
      const etags = new Map<string, string>();
      await inParallel(keys, async (key) => {
        const bytes = await withFile('read', key, readIfExists);
        if (bytes) etags.set(key, md5(bytes));
      });
      return etags;
    },
    async read(key) {
      const bytes = await withFile('read', key, readIfExists);
      return bytes && { text: bytes.toString(), etag: md5(bytes) };
    },
    async write(key, body) {
      await withFile('write', key, (file) => writeAtomically(file, body, key));
      return md5(body);
    },
    async remove(key) {
      await withFile('delete', key, (file) => rm(file, { force: true }));
      // Folders that this leaves empty go too. `rmdir` fails for any other, which is as it should be.
      for (let folder = posix.dirname(key); folder !== '.'; folder = posix.dirname(folder))
        await rmdir(locate(folder)).catch(() => undefined);
    },
    close: () => undefined,
  };
}

async function readIfExists(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

/**
 * Writes a temporary file and renames it, since a web server may be reading the folder and must never see half a
 * file.
 */
async function writeAtomically(file: string, body: Buffer, key: string): Promise<void> {
  const temporary = join(dirname(file), `.docspout-${process.pid}-${md5(key)}`);
  await mkdir(dirname(file), { recursive: true });
  try {
    await writeFile(temporary, body);
    retryWhileBusy(() => renameSync(temporary, file));
  } finally {
    await rm(temporary, { force: true });
  }
}
