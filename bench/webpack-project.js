// A webpack project that imports many sources, once as docs and once as raw text.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const plugin = fileURLToPath(new URL('../dist/loader/plugin.js', import.meta.url));

const variants = {
  docs: `plugins: [new (require(${JSON.stringify(plugin)}).DocspoutPlugin)()]`,
  raw: `module: { rules: [{ resourceQuery: /raw/, type: 'asset/source' }] }`,
};

/**
 * Writes the project. Each bundle exports a list with an item for each source, so that none is shaken out.
 * @param {string} folder Where to write it.
 * @param {string[]} sources The paths of the files to import. They are copied.
 * @returns {{ docs: string, raw: string }} The paths of the two configs, for `webpack --config`.
 */
export function writeWebpackProject(folder, sources) {
  mkdirSync(join(folder, 'src'), { recursive: true });
  const copies = sources.map((source, at) => {
    const copy = `./src/${at}-${basename(source)}`;
    copyFileSync(source, join(folder, copy));
    return copy;
  });

  const configs = Object.entries(variants).map(([name, setUp]) => {
    const imports = copies.map((copy, at) => `import file${at} from ${JSON.stringify(`${copy}?${name}`)};\n`);
    const list = copies.map((_, at) => `file${at}`).join(', ');
    writeFileSync(join(folder, `${name}.mjs`), `${imports.join('')}export default [${list}];\n`);

    const config = join(folder, `${name}.config.cjs`);
    writeFileSync(
      config,
      `module.exports = {
  mode: 'production',
  context: __dirname,
  entry: './${name}.mjs',
  output: { path: __dirname + '/dist', filename: '${name}.cjs', library: { type: 'commonjs2' } },
  performance: false,
  ${setUp},
};
`,
    );
    return [name, config];
  });
  return Object.fromEntries(configs);
}
