import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Rollup } from 'vite';
import { MissingFiles } from './missing-files.js';

/** Makes `vite build --watch` and `rollup --watch` follow the files behind docs modules. */
export class BuildWatch {
  /** A plugin cannot start a build. So the bundler watches this file, which is written when a missing one appears. */
  readonly #signal = join(tmpdir(), `docspout-${randomUUID()}`);
  readonly #missing = new MissingFiles((file) => writeFileSync(this.#signal, file));

  constructor() {
    writeFileSync(this.#signal, '');
  }

  /** @param files Absolute paths, and whether each exists. */
  watch(context: Rollup.PluginContext, files: ReadonlyMap<string, boolean>): void {
    context.addWatchFile(this.#signal);
    for (const [file, exists] of files) {
      if (exists) context.addWatchFile(file);
      else this.#missing.add(file);
    }
  }

  close(): void {
    this.#missing.close();
    rmSync(this.#signal, { force: true });
  }
}
