import { writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';
import { reasonOf } from '../../disk/system-errors.js';
import { countOf, printable, resolveSettings } from '../../engine/index.js';
import { ConfigError } from '../../model/errors.js';
import { isInstalledInProject } from '../../platform/load.js';
import { installCommand, runCommand } from '../../platform/package-manager.js';
import { packageFolder } from '../../platform/package.js';
import { commonParent, projectPath } from '../../platform/paths.js';
import { findConfigFile } from '../config.js';
import { printConfig, type Choices } from '../init/config-text.js';
import { chooseOutputFolder, findGuideFolder } from '../init/folders.js';
import { findSourceLink } from '../init/source-link.js';
import { surveyProject, type Survey } from '../init/survey.js';
import { printDiagnostics, printWarning } from '../terminal.js';

/** Node takes this extension for an ES module, whatever a `package.json` says. */
const configName = 'docspout.config.mjs';
const maxNames = 5;

type Row = [label: string, text: string];

/** `docspout init` */
export function define(command: Command): void {
  command.addHelpText('after', '\nIt asks nothing, overwrites nothing and installs nothing.').action(run);
}

async function run(): Promise<void> {
  const existing = findConfigFile();
  if (existing)
    throw new ConfigError(
      `${basename(existing)} is already here, and stays as it is. Remove it to start anew.`,
    );

  const root = process.cwd();
  const out = chooseOutputFolder(root);
  const settings = resolveSettings({ pages: 'api', out, types: 'written', cache: false });
  const survey = await surveyProject(settings);
  const isLocal = isInstalledInProject('docspout');
  const choices: Choices = {
    out,
    title: survey.title ?? basename(root),
    isTitleKnown: survey.title !== undefined,
    sourceLink: findSourceLink(root),
    guides: findGuideFolder(root),
    hasTypes: isLocal,
  };
  writeConfig(choices);

  printDiagnostics(survey.entryProblems, settings);
  if (survey.entries.length === 0)
    printWarning('No public module was found. Name the files that users import in the option "entry".');
  printRows('Found:', findings(survey, choices, root));
  console.log(`Wrote ${configName}.\n`);
  if (survey.missingPackages.length > 0) {
    console.log('Install the grammar packages. Without them the code is read only roughly:');
    console.log(`  ${installCommand(...survey.missingPackages)}\n`);
  }
  const docspout = isLocal ? runCommand('docspout') : 'docspout';
  printRows('Next:', [
    [`${docspout} serve`, 'shows the site, and follows your edits'],
    [docspout, `writes it to ${out}`],
  ]);
  if (packageFolder.includes('_npx'))
    console.log('docspout is not installed, so start it through npx as you did just now.');
}

function writeConfig(choices: Choices): void {
  try {
    writeFileSync(configName, printConfig(choices), { flag: 'wx' });
  } catch (error) {
    throw new ConfigError(`Cannot write ${configName}: ${reasonOf(error)}.`);
  }
}

function findings({ sources, entries }: Survey, { title, sourceLink, guides }: Choices, root: string): Row[] {
  const rows: Row[] = [['Project', title]];
  for (const [language, paths] of sources) {
    const folder = projectPath(root, commonParent(paths.map((path) => dirname(join(root, path)))));
    rows.push(['Sources', countOf(paths.length, `${language} file`) + (folder && ` in ${folder}`)]);
  }
  if (entries.length > 0) rows.push(['Public modules', abridge(entries)]);
  if (guides) {
    const note = guides.hasGenerator ? ' (not turned on, since another tool builds that folder)' : '';
    rows.push(['Guides', guides.folder + note]);
  }
  if (sourceLink) rows.push(['Source links', sourceLink]);
  return rows;
}

function abridge(names: readonly string[]): string {
  const first = names.slice(0, maxNames).join(', ');
  return names.length > maxNames ? `${first} and ${names.length - maxNames} more` : first;
}

function printRows(heading: string, rows: readonly Row[]): void {
  const width = Math.max(...rows.map(([label]) => label.length));
  const lines = rows.map(([label, text]) => printable(`  ${label.padEnd(width)}  ${text}`));
  console.log([heading, ...lines, ''].join('\n'));
}
