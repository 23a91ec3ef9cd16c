import { mkdir, readFile, rename, rm, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { codeOf, messageOf } from '../model/errors.js';
import { md5 } from './content.js';
import { inParallel } from './pool.js';
import { PublishError, type Store } from './store.js';

/** A local folder as a store. It is made when first written to. */
export function openFolder(root: string): Store {
  const locate = (key: string): string => join(root, key);

  async function attempt<Result>(
    verb: string,
    key: string,
    act: (file: string) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await act(locate(key));
    } catch (error) {
      throw new PublishError(`Could not ${verb} ${locate(key)}: ${messageOf(error)}`);
    }
  }

  const bytesOf = (key: string): Promise<Buffer | undefined> =>
    attempt('read', key, (file) =>
      readFile(file).catch((error: unknown) => {
        if (['ENOENT', 'ENOTDIR', 'EISDIR'].includes(codeOf(error) ?? '')) return undefined;
        throw error;
      }),
    );

  return {
    locate,
    async tags(_, keys) {
      const tags = new Map<string, string>();
      await inParallel(keys, async (key) => {
        const bytes = await bytesOf(key);
        if (bytes) tags.set(key, md5(bytes));
      });
      return tags;
    },
    async read(key) {
      const bytes = await bytesOf(key);
      return bytes && { text: bytes.toString(), tag: md5(bytes) };
    },
    write: (key, body) =>
      attempt('write', key, async (file) => {
        // A web server may be reading the folder, and must never see half a file.
        const partial = join(dirname(file), `.docspout-${process.pid}-${md5(key)}`);
        await mkdir(dirname(file), { recursive: true });
        try {
          await writeFile(partial, body);
          await rename(partial, file);
        } finally {
          await rm(partial, { force: true });
        }
        return md5(body);
      }),
    remove: (key) =>
      attempt('delete', key, async (file) => {
        await rm(file, { force: true });
        for (let folder = posix.dirname(key); folder !== '.'; folder = posix.dirname(folder))
          await rmdir(locate(folder)).catch(() => 'It still holds something.');
      }),
    close: () => undefined,
  };
}
