import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { reasonOf } from '../../disk/system-errors.js';
import { extractSource } from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import { ConfigError } from '../../model/errors.js';
import { projectPath } from '../../platform/paths.js';
import { addCommonFlags, loadSettings, type CommonFlags } from '../config.js';
import { printDiagnostics } from '../terminal.js';

/** `docspout parse FILE` */
export function define(command: Command): void {
  command.argument('<file>', 'a source file');
  addCommonFlags(command).action(run);
}

async function run(file: string, flags: CommonFlags): Promise<void> {
  const settings = await loadSettings(flags);
  const path = projectPath(settings.root, resolve(file));
  const { docs, diagnostics } = extractSource(read(file), path, settings);
  printDiagnostics(diagnostics, settings);
  console.log(JSON.stringify(docs, undefined, 2));
  if (diagnostics.some(isError)) process.exitCode = 1;
}

function read(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new ConfigError(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
}
