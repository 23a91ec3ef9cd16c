// Prints the public API of a checkout as a compact `api.json`, for `docspout diff` to compare later versions with.
// Usage: node scripts/store-api.js FOLDER > api.json
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'docspout';

const prose = new Set(['comments', 'description', 'doc', 'overview', 'anchor']);

/** Leaves out what a diff does not read. Of a comment that is all but its `@deprecated` tag. */
function withoutProse(key, value) {
  const isDeprecation = key === 'doc' && value.tags?.some(({ tag }) => tag === 'deprecated');
  if (isDeprecation) return { description: '', tags: [{ tag: 'deprecated', description: '' }] };
  return prose.has(key) ? undefined : value;
}

const [root] = process.argv.slice(2);
if (!root) throw new Error('Name the folder of a checkout.');
const out = mkdtempSync(join(tmpdir(), 'docspout-api-'));
try {
  await build({ root, out, pages: 'api', format: 'json', types: 'written', cache: false });
  console.log(JSON.stringify(JSON.parse(readFileSync(join(out, 'api.json'), 'utf8'), withoutProse)));
} finally {
  rmSync(out, { recursive: true });
}
