import { Command } from 'commander';
import { packageVersion } from '../platform/package.js';
import * as build from './commands/build.js';

type Load = () => Promise<{ define: (command: Command) => void }>;

/** Only the command that is run gets loaded. */
const commands: [name: string, summary: string, load: Load][] = [
  ['build', 'write the docs (the default)', () => Promise.resolve(build)],
  ['init', 'look at the project, and write a config for it', () => import('./commands/init.js')],
  ['parse', "print a file's model as JSON", () => import('./commands/parse.js')],
  [
    'check',
    'check comments, links, coverage and freshness; write nothing',
    () => import('./commands/check.js'),
  ],
  ['explain', 'say where a symbol is shown, or why it is not', () => import('./commands/explain.js')],
  ['diff', 'say what changed in the public API, and whether that breaks', () => import('./commands/diff.js')],
  ['fmt', 'align and tidy doc comments in place', () => import('./commands/fmt.js')],
  ['serve', 'preview the site, and reload it on every change', () => import('./commands/serve.js')],
  ['catalog', 'list a menu that is declared as data in code', () => import('./commands/catalog.js')],
  ['publish', 'upload a built site to S3 or a folder', () => import('./commands/publish.js')],
  ['comment-to-doc', 'run a comment-to-doc.config.js', () => import('./commands/comment-to-doc.js')],
];

/** Makes the program. It lists every command, but only the requested one gets its flags and its action. */
export async function createProgram(requested: string | undefined): Promise<Command> {
  const program = new Command('docspout')
    .description('Turns documentation comments into Markdown, HTML and JSON.')
    .version(packageVersion())
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride();

  for (const [name, summary, load] of commands) {
    const command = program.command(name).description(summary);
    if (name !== requested) continue;
    const { define } = await load();
    define(command);
  }
  // Without the name of a command, the program builds.
  build.define(program);
  return program;
}
