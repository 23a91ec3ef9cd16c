// Does what a page of the manual tells its reader to do, with the packed package.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { rendered } from '../support/docs.js';
import { folder, read, write } from '../support/files.js';
import { checkout, eventually, run, start } from '../support/hosts.js';
import { packedPackage } from './packed.js';

const programs = {
  docspout: 'node_modules/docspout/bin/docspout.js',
  gulp: 'node_modules/gulp/bin/gulp.js',
  webpack: 'node_modules/webpack/bin/webpack.js',
};

/** The code blocks of a page. A block is a file when the paragraph before it ends in a path and a colon. */
export function samplesOf(page) {
  const blocks = rendered(read(packedPackage().root, page)).all('pre');
  return blocks.map((block) => ({
    language: block.firstElementChild.className.replace('language-', ''),
    path: /<code>([\w./-]+\.\w+)<\/code>:$/.exec(block.previousElementSibling.innerHTML)?.[1],
    text: block.textContent,
  }));
}

/** A folder with the files among some samples. Links stand in for `npm install`, which needs the network. */
export function projectOf(samples, packages = []) {
  const root = folder(Object.fromEntries(samples.filter(isFile).map(({ path, text }) => [path, text])));
  const link = (target, name) => symlinkSync(target, join(root, 'node_modules', name), 'junction');
  mkdirSync(join(root, 'node_modules'));
  link(packedPackage().root, 'docspout');
  for (const name of packages) link(join(checkout, 'node_modules', name), name);
  return root;
}

const isFile = ({ path }) => path !== undefined;

/** Saves the files and runs the `console` blocks in their order. Each command must print what the page shows. */
export async function follow(root, samples) {
  expect(samples.map(({ language }) => language)).to.include('console');
  for (const { language, path, text } of samples) {
    if (path) write(root, { [path]: text });
    if (language !== 'console') continue;
    for (const step of text.split(/^\$ /m).slice(1)) {
      const [command, ...printed] = step.split('\n');
      expect(steady(await type(root, command)), command).to.equal(steady(printed.join('\n')));
    }
  }
}

/** Runs a command, which must succeed, and gives what it prints. A server is stopped once it has given its home page. */
export async function type(root, command) {
  const [program, ...args] = command.replace(/^npx /, '').split(/ +/);
  if (program === 'cat') return read(root, args[0]);
  if (program === 'ls') return visibleNames(join(root, args[0])).join('  ');
  const nodeArgs = program === 'node' ? args : [programs[program], ...args];
  if (args[0] === 'serve') return (await visit(root, command)).printed;
  const { code, stdout, stderr } = await run(root, nodeArgs);
  expect(code, `${command}\n${stderr}`).to.equal(0);
  return stderr + stdout;
}

/** Runs a `docspout serve` command for as long as it takes to fetch one page. */
export async function visit(root, command, page = '') {
  const args = command.replace(/^(npx )?docspout /, '').split(/ +/);
  const server = start(root, [programs.docspout, ...args]);
  try {
    const url = await eventually(() => /is at (\S+)\n/.exec(server.stdout)[1]);
    const response = await fetch(url + page);
    expect(response.status).to.equal(200);
    return { printed: server.stderr + server.stdout, html: await response.text() };
  } finally {
    await server.stop();
  }
}

function visibleNames(path) {
  return readdirSync(path)
    .filter((name) => !name.startsWith('.'))
    .sort();
}

/** Takes out what differs from run to run: times, ports, and the folders of this machine. */
function steady(output) {
  return output
    .replace(/ in [\d.]+ m?s$/gm, ' in TIME')
    .replace(/127\.0\.0\.1:\d+/, '127.0.0.1:PORT')
    .replace(/\S*docspout-serve-\w+/, 'FOLDER')
    .replace(/(?<=Published to )\S+(?=[\\/])/, 'FOLDER')
    .trim();
}
