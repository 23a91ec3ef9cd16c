import { relative } from 'node:path';
import type { Builder } from '../disk/builder.js';
import type { BuildResult } from '../disk/result.js';
import { countOf } from '../engine/index.js';
import { countProblems, createProgressLine, printDiagnostics } from './terminal.js';

/** Builds with a progress line, and then prints the diagnostics and one line of summary. */
export async function buildAndReport(builder: Builder, changed?: readonly string[]): Promise<BuildResult> {
  const started = performance.now();
  const progress = createProgressLine();
  const result = await builder.build(changed, progress.update).finally(progress.clear);
  printDiagnostics(result.diagnostics, builder.settings);
  console.log(`${summarize(builder, result)} in ${formatDuration(performance.now() - started)}`);
  return result;
}

/** Gives a text such as "3 sources → 4 files in docs/api (2 written, 1 warning)". */
function summarize(
  { settings, sources }: Builder,
  { outputs, written, removed, diagnostics }: BuildResult,
): string {
  const sourceCount = sources.inputs.sources.size;
  const hasOnlyCatalogs = sourceCount === 0 && settings.catalogs.length > 0;
  const input = hasOnlyCatalogs
    ? countOf(settings.catalogs.length, 'catalog')
    : countOf(sourceCount, 'source');
  const folder = relative(process.cwd(), settings.out) || '.';

  const counts = [`${written.length} written`];
  if (removed.length > 0) counts.push(`${removed.length} removed`);
  counts.push(...countProblems(diagnostics));
  return `${input} → ${countOf(outputs.length, 'file')} in ${folder} (${counts.join(', ')})`;
}

function formatDuration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(1)} s`;
}
