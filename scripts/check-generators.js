// Builds docspout's Markdown in real Docusaurus, VitePress and Starlight with their default settings. Every page must
// be in the built site, and every link, anchor and image must lead somewhere. It needs the network, and many minutes.
//
// Usage: node scripts/check-generators.js WORK_FOLDER [--generator NAME]... [--project FOLDER]...
// The packages are installed in WORK_FOLDER, once. Without --project, the projects are rxjs and zod of the benchmarks.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'docspout';
import { filesIn, findDeadLinks } from './check-links.js';

/** `pages` is the folder of a site's Markdown, and `served` the folder in which the built site has those pages. */
const generators = {
  docusaurus: {
    packages: ['@docusaurus/core@3.10.2', '@docusaurus/preset-classic@3.10.2', 'react@19', 'react-dom@19'],
    command: ['docusaurus', 'build'],
    pages: 'docs',
    built: 'build',
    served: 'docs/',
    files: {
      'docusaurus.config.js':
        "module.exports = { title: 'Site', url: 'https://example.org', baseUrl: '/', presets: ['classic'] };",
      'src/pages/index.md': '# Home',
    },
  },
  vitepress: {
    packages: ['vitepress@1.6.4'],
    command: ['vitepress', 'build', 'docs'],
    pages: 'docs',
    built: 'docs/.vitepress/dist',
    served: '',
    files: { 'docs/index.md': '# Home' },
  },
  starlight: {
    // Astro needs a newer Node than docspout does.
    packages: ['astro@7.5.1', '@astrojs/starlight@0.43.1', 'node@24'],
    command: ['astro', 'build'],
    pages: 'src/content/docs',
    built: 'dist',
    served: '',
    files: {
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default { integrations: [starlight({ title: 'Site' })] };`,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'src/content/docs/index.md': '---\ntitle: Home\n---',
      'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
    },
  },
};

/** What a generator prints when it goes on in spite of a fault in the pages. */
const complaint =
  /broken (?:link|anchor)|duplicate (?:route|id)|couldn't be resolved|unused Markdown directive/i;

function run(folder, [command, ...args]) {
  const env = {
    ...process.env,
    PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH,
    ASTRO_TELEMETRY_DISABLED: '1',
    NO_UPDATE_NOTIFIER: '1',
    NODE_OPTIONS: '--max-old-space-size=8192',
  };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, env, maxBuffer: Infinity });
  const output = `${stdout}${stderr}`;
  if (status !== 0) throw new Error(`${command} failed in ${folder}:\n${output.slice(-6000)}`);
  return output;
}

function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `${text}\n`);
  }
}

function install(folder, packages) {
  if (existsSync(join(folder, 'node_modules'))) return;
  write(folder, { 'package.json': '{ "private": true }' });
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', ...packages]);
}

function installCorpora(folder) {
  const { dependencies } = JSON.parse(
    readFileSync(new URL('../bench/package.json', import.meta.url), 'utf8'),
  );
  const names = ['rxjs', 'zod'];
  install(
    folder,
    names.map((name) => `${name}@${dependencies[name]}`),
  );
  return names.map((name) => join(folder, 'node_modules', name));
}

/** Writes the pages of one project in one layout, and gives their number. */
async function writePages(root, out, pages, frontMatter) {
  const { diagnostics } = await build({ root, input: 'src', out, pages, frontMatter, cache: false });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.path}: ${error.message}`);
  return filesIn(out).filter((path) => path.endsWith('.md')).length;
}

/** The content of a page. A sidebar is the generator's own, and may list thousands of pages on each. */
function mainOf(html) {
  return `<html>${/<main\b[^]*<\/main>/.exec(html)?.[0] ?? ''}</html>`;
}

/** Builds one site with both layouts of a project, and gives what is wrong with it. */
async function checkSite(name, site, project) {
  const { command, pages, built, served, files } = generators[name];
  for (const folder of [pages, built]) rmSync(join(site, folder), { recursive: true, force: true });
  write(site, files);
  const written = new Map();
  for (const layout of ['files', 'api'])
    written.set(layout, await writePages(project, join(site, pages, layout), layout, name));

  const output = run(site, command);
  const { count, problems } = findDeadLinks(join(site, built), { partOf: mainOf });
  if (count === 0) problems.push('No link was found.');
  if (complaint.test(output)) problems.push(output);
  const builtPages = filesIn(join(site, built)).filter((path) => path.endsWith('.html'));
  for (const [layout, expected] of written) {
    const found = builtPages.filter((path) => path.startsWith(`${served}${layout}/`)).length;
    console.log(`${name}, ${basename(project)}, ${layout}: ${found} of ${expected} pages`);
    if (found !== expected || found === 0) problems.push(`Pages of the layout "${layout}" are missing.`);
  }
  console.log(`${name}, ${basename(project)}: ${count} links, ${problems.length} problems`);
  return problems;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { generator: { type: 'string', multiple: true }, project: { type: 'string', multiple: true } },
});
const names = values.generator ?? Object.keys(generators);
if (positionals.length !== 1 || !names.every((name) => name in generators)) {
  console.error(
    'Usage: node scripts/check-generators.js WORK_FOLDER [--generator NAME]... [--project FOLDER]...',
  );
  process.exit(2);
}

const work = resolve(positionals[0]);
const projects = values.project?.map((folder) => resolve(folder)) ?? installCorpora(join(work, 'corpora'));
for (const name of names) {
  const site = join(work, name);
  install(site, generators[name].packages);
  for (const project of projects) {
    const problems = await checkSite(name, site, project).catch(({ message }) => [message]);
    for (const problem of problems) console.log(problem);
    if (problems.length > 0) process.exitCode = 1;
  }
}
