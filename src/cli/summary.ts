import { relative } from 'node:path';
import type { Builder } from '../disk/builder.js';
import type { BuildResult } from '../disk/result.js';
import { countOf } from '../engine/index.js';
import { countProblems, createProgressLine, printDiagnostics } from './terminal.js';

/** Builds with a progress line, and then prints the diagnostics and one line of summary. */
export async function buildAndTell(builder: Builder, changed?: readonly string[]): Promise<BuildResult> {
  const started = performance.now();
  const progress = createProgressLine();
  const result = await builder.build(changed, progress.update).finally(progress.clear);
  const { outputs, written, removed, diagnostics } = result;
  printDiagnostics(diagnostics, builder.settings);

  const elapsed = performance.now() - started;
  const time = elapsed < 1000 ? `${elapsed.toFixed(0)} ms` : `${(elapsed / 1000).toFixed(1)} s`;
  const where = relative(process.cwd(), builder.settings.out) || '.';
  const changes = `${written.length} written${removed.length > 0 ? `, ${removed.length} removed` : ''}`;
  const [sources, catalogs] = [builder.sources.inputs.sources.size, builder.settings.catalogs.length];
  console.log(
    `${sources === 0 && catalogs > 0 ? countOf(catalogs, 'catalog') : countOf(sources, 'source')} → ${countOf(outputs.length, 'file')} in ${where} (${changes}${countProblems(diagnostics)}) in ${time}`,
  );
  return result;
}
