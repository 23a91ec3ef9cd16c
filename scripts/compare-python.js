// Compares the docstrings that docspout attaches with those that Python's own `ast` finds, in a folder's modules.
// Usage: node --import tsx scripts/compare-python.js FOLDER
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createTagTable } from '../src/comments/tag-table.ts';
import { extractFile } from '../src/extract/file.ts';
import { builtInLanguages } from '../src/languages/index.ts';
import { walkSymbols } from '../src/model/symbols.ts';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node --import tsx scripts/compare-python.js FOLDER');
  process.exit(2);
}

/** Prints, for each file, the name and docstring line of every class, method and function outside a function. */
const reference = `
import ast, json, sys

def visit(node, in_function):
    for child in ast.iter_child_nodes(node):
        is_class = isinstance(child, ast.ClassDef)
        is_function = isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef))
        if (is_class or (is_function and not in_function)) and ast.get_docstring(child):
            yield child.name, child.body[0].lineno
        yield from visit(child, is_function or (in_function and not is_class))

print(json.dumps([list(visit(ast.parse(open(path, 'rb').read()), False)) for path in sys.argv[1:]]))`;

const paths = readdirSync(folder)
  .filter((name) => name.endsWith('.py'))
  .sort()
  .map((name) => join(folder, name));
const expected = JSON.parse(execFileSync('python3', ['-c', reference, ...paths], { maxBuffer: 2 ** 28 }));
const settings = { languages: builtInLanguages, tags: createTagTable([]) };
let missing = 0;

paths.forEach((path, at) => {
  const found = new Set();
  walkSymbols(extractFile(readFileSync(path), path, settings).symbols, ({ name, doc, overview }) => {
    for (const comment of [doc, overview]) found.add(`${name} ${comment?.loc.start.line}`);
  });
  for (const [name, line] of expected[at].filter((entry) => !found.has(entry.join(' ')))) {
    missing++;
    console.log(`${path}:${line}: the docstring of ${name} is not attached`);
  }
});

const total = expected.flat().length;
const share = (100 * (total - missing)) / total;
console.log(
  `${paths.length} modules, ${total - missing} of ${total} docstrings attached: ${share.toFixed(2)}%`,
);
process.exitCode = share >= 99.5 ? 0 : 1;
