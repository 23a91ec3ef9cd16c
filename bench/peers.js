// docspout beside other tools, on the same input.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { compare, docspout, measure, peer, tool, work } from './measure.js';
import { writeWebpackProject } from './webpack-project.js';

/** The file of `docspout/comment-to-doc`. A package can resolve its own name only from inside itself. */
const replacement = createRequire(new URL('../package.json', import.meta.url)).resolve(
  'docspout/comment-to-doc',
);

const beside = (ours, theirs, rounds) =>
  compare(
    () => measure(ours),
    () => measure(theirs),
    rounds,
  );

function configure(name, text) {
  writeFileSync(join(work, name), text);
  return name;
}

/** Every file is an entry point, as with docspout, and type errors are not looked for. */
function typedoc(...args) {
  const compilerOptions = { lib: ['esnext', 'dom'], target: 'esnext', types: [] };
  const tsconfig = configure('tsconfig.json', JSON.stringify({ compilerOptions, include: ['rxjs'] }));
  const flags = '--entryPointStrategy expand --skipErrorChecking --disableGit --disableSources --readme none';
  return peer('typedoc', 'rxjs', '--tsconfig', tsconfig, '--out', 'out', ...flags.split(' '), ...args);
}

/** Runs comment-to-doc or its replacement. The script is the same for both, but for what it requires. */
function commentToDoc(name, specifier) {
  const script = `const { default: generateDocs, defaultTags } = require(${JSON.stringify(specifier)});
  generateDocs({
    files: ['three/**/*.js'],
    tags: defaultTags,
    output: (folder, name) => \`out/\${folder}/\${name}.md\`,
  });`;
  return [process.execPath, configure(`${name}.cjs`, script)];
}

function doxygen(input) {
  const settings = `INPUT="${input}" OUTPUT_DIRECTORY=out RECURSIVE=YES EXTRACT_ALL=YES OPTIMIZE_OUTPUT_JAVA=YES
    GENERATE_LATEX=NO HAVE_DOT=NO CLASS_GRAPH=NO QUIET=YES WARNINGS=NO NUM_PROC_THREADS=0`;
  return ['doxygen', configure('Doxyfile', settings.replace(/\s+(?=[A-Z_]+=)/g, '\n'))];
}

export const peerRows = {
  'rxjs-md': () => ({
    work: '`rxjs/src` → Markdown',
    peer: 'TypeDoc with its Markdown plugin',
    ...beside(docspout('rxjs'), typedoc('--plugin', 'typedoc-plugin-markdown'), 5),
  }),
  'rxjs-html': () => ({
    work: '`rxjs/src` → HTML',
    peer: 'TypeDoc',
    ...beside(docspout('rxjs', '-f', 'html'), typedoc(), 5),
  }),
  'three-html': () => ({
    work: '`three/src` → HTML',
    peer: 'JSDoc',
    ...beside(docspout('three', '-f', 'html'), peer('jsdoc', '-r', 'three', '-d', 'out'), 3),
  }),
  'three-md': () => ({
    work: '`three/src` → Markdown, with `docspout/comment-to-doc`',
    peer: 'comment-to-doc',
    ...beside(commentToDoc('ours', replacement), commentToDoc('theirs', 'comment-to-doc'), 11),
  }),
  java() {
    const input = process.env.BENCH_JAVA && resolve(process.env.BENCH_JAVA);
    if (!input || !existsSync(input))
      return { skipped: 'set BENCH_JAVA to a folder of Java, and install Doxygen' };
    return {
      work: 'Java → HTML',
      peer: 'Doxygen without graphs',
      ...beside(docspout(input, '-f', 'html'), doxygen(input), 3),
    };
  },
  webpack() {
    const sources = readdirSync(join(work, 'rxjs'), { recursive: true })
      .filter((path) => path.endsWith('.ts'))
      .sort()
      .slice(0, 200);
    mkdirSync(join(work, 'webpack'), { recursive: true });
    const { docs, raw } = writeWebpackProject(
      join(work, 'webpack'),
      sources.map((path) => join(work, 'rxjs', path)),
    );
    return {
      work: 'webpack, 200 `?docs` imports',
      peer: 'the same as raw text',
      ...beside(tool('webpack', '--config', docs), tool('webpack', '--config', raw), 7),
    };
  },
};
