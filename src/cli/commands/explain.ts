import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import {
  findUnreadSources,
  planProject,
  searchUnreadSources,
  type PlannedProject,
} from '../../disk/explain.js';
import { countComments, explainName, pageFormatsOf, type Settings } from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import { addBuildFlags, settingsFromFlags, type BuildFlags } from '../build-flags.js';
import { configFiles } from '../config.js';
import { printCounts, printMatches, type PrintedMatch } from '../explanations.js';
import { printDiagnostics } from '../terminal.js';

interface Flags extends BuildFlags {
  name?: string;
}

const help = `
With a NAME, such as add, Cart.add or shop.Cart.add, it says on which page that is, or why it is on none.
Without one it counts the doc comments that are shown, and those that are hidden for each reason.
The first argument is the NAME unless it is a file, a folder or a glob. -f json prints the result as JSON.`;

/** `docspout explain [NAME] [inputs...]` */
export function define(command: Command): void {
  addBuildFlags(command)
    .usage('[options] [NAME] [inputs...]')
    .option('--name <name>', 'the NAME, where a file or folder has that name too')
    .addHelpText('after', help)
    .action(run);
}

async function run(args: string[], flags: Flags): Promise<void> {
  const [first, ...rest] = args;
  const startsWithName = flags.name === undefined && first !== undefined && !isInput(first);
  const name = startsWithName ? first : flags.name;
  // Here `json` is the form of the answer. The other formats still say which pages it names.
  const wantsJson = flags.format?.includes('json') === true;
  const format = flags.format?.filter((each) => each !== 'json');
  const settings = await settingsFromFlags(startsWithName ? rest : args, { ...flags, format });

  const planned = await planProject(settings);
  if (planned.diagnostics.some(isError)) process.exitCode = 1;
  if (name === undefined) reportCounts(planned, settings, configFiles(flags), wantsJson);
  else reportName(planned, name, settings, wantsJson);
}

/** A name such as `operator*` has a star too. So a glob needs a folder or an extension, as `src/*` and `*.ts` have. */
function isInput(argument: string): boolean {
  return existsSync(argument) || /\/.*[*{]|\*.*[/.]/.test(argument);
}

function reportCounts(
  { project, diagnostics }: PlannedProject,
  settings: Settings,
  ownFiles: readonly string[],
  wantsJson: boolean,
): void {
  const sources = project.files.size;
  const counts = {
    sources,
    unreadSources: findUnreadSources(project, settings, ownFiles).length,
    ...countComments(project),
  };
  printDiagnostics(diagnostics, settings);
  if (wantsJson) printJson(counts);
  else printCounts(counts);
}

function reportName(
  { project, diagnostics }: PlannedProject,
  name: string,
  settings: Settings,
  wantsJson: boolean,
): void {
  const explanation = explainName(project, name);
  const found =
    explanation.matches.length > 0 ? explanation.matches : searchUnreadSources(project, name, settings);
  const nearest = found.length > 0 ? undefined : explanation.nearest;
  const [format = 'md'] = pageFormatsOf(settings);
  const matches = found.map(({ page, cause, ...match }): PrintedMatch => ({
    ...match,
    shown: page !== undefined,
    page: page && page.route + settings.extensions[format],
    anchor: page?.anchor || undefined,
    cause,
  }));

  // A warning may say why a name is missing. Beside a name that is shown it would only be noise.
  const isShown = matches.some(({ shown }) => shown);
  printDiagnostics(isShown ? diagnostics.filter(isError) : diagnostics, settings);
  if (wantsJson) printJson({ name, matches, nearest });
  else printMatches(name, matches, nearest, settings);
  if (matches.length === 0) process.exitCode = 1;
}

function printJson(result: object): void {
  console.log(JSON.stringify({ version: 1, ...result }, undefined, 2));
}
