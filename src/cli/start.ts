/**
 * Starts the command line. Loading code is a large part of a small build, so all of the command line is bundled into
 * one script, whose compiled code is cached.
 * @module
 */
import { readFileSync } from 'node:fs';
import module from 'node:module';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { CachedScript } from './code-cache.js';
import type * as Main from './main.js';

/** The script is one function, which takes what Node gives to a CommonJS module. */
type Wrapper = (module: { exports?: typeof Main }, require: NodeJS.Require, filename: string) => void;

/**
 * In a build, Node 20's optimizer costs more time than it saves, unless it inlines nothing and takes only the hottest
 * functions. Later versions have a quicker compiler.
 */
const node20Flags = {
  tuned: '--no-turbo-inlining --interrupt-budget=600000',
  usual: '--turbo-inlining --interrupt-budget=67584',
};

/** @param folder The folder that has the script. */
export async function start(folder: string, args: string[]): Promise<void> {
  // Node 22 and later can keep the compiled code of the packages that docspout loads.
  (module as { enableCompileCache?: () => void }).enableCompileCache?.();
  const file = join(folder, 'main.cjs');
  const cached = new CachedScript(readFileSync(file), file);
  const loaded: Parameters<Wrapper>[0] = {};
  (cached.script.runInThisContext() as Wrapper)(loaded, module.createRequire(file), file);

  // V8 refuses cached code, Node's own too, that was made with other flags. So they are set only for the work itself.
  const flags = process.versions.node.startsWith('20.') ? node20Flags : undefined;
  if (flags) setFlagsFromString(flags.tuned);
  await loaded.exports?.main(args);
  if (flags) setFlagsFromString(flags.usual);
  cached.save();
  process.once('beforeExit', skipTeardown);
}

/** A process that ends by itself first frees its heap piece by piece. This ends it after all other `exit` listeners. */
function skipTeardown(): void {
  process.once('exit', () => process.exit());
}
