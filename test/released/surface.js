// Lists what a version of docspout offers. The stored lists in `fixtures` are what these functions gave for 0.1.0.
import { join } from 'node:path';
import Slugger from 'github-slugger';
import ts from 'typescript';
import { rendered } from '../support/docs.js';
import { everyPage, shop, templatesIn } from './shop.js';

/** For each of some TypeScript files: the names that it exports, and the fields of its types as `Type.field`. */
export function typesIn(files) {
  const program = ts.createProgram(files, {
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ['lib.es2022.d.ts'],
  });
  const checker = program.getTypeChecker();
  const isOwn = ({ declarations = [] }) =>
    declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

  function namesOf(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const fields = checker
      .getPropertiesOfType(type)
      .filter((field) => isOwn(field) && !field.name.startsWith('#'));
    return [exported.name, ...fields.map(({ name }) => `${exported.name}.${name}`)];
  }
  return files.map((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return checker.getExportsOfModule(module).flatMap(namesOf).sort();
  });
}

/** The flags in a command's help. One that takes a value ends in `=`, and one that takes several in `=...`. */
export function flagsIn(help) {
  const lines = help.matchAll(/^ {2}(?:(?<short>-\w), )?(?<long>--[\w-]+)(?<value> <\w+(?<more>\.{3})?>)?/gm);
  return [...lines].flatMap(({ groups: { short, long, value, more = '' } }) => {
    const suffix = value ? `=${more}` : '';
    return [short, long].filter(Boolean).map((flag) => flag + suffix);
  });
}

/** The anchors of each page among some files. */
export function anchorsIn(files) {
  const pages = Object.entries(files).filter(([path]) => /\.(md|html)$/.test(path));
  return Object.fromEntries(
    pages.map(([path, text]) => {
      const ids = [...text.matchAll(/ id="([^"]+)"/g)].map((match) => match[1]);
      const headings = path.endsWith('.md') ? rendered(text).texts('h1, h2, h3, h4, h5, h6') : [];
      const slugger = new Slugger();
      return [path, [...ids, ...headings.map((heading) => slugger.slug(heading))]];
    }),
  );
}

/** These hold models, whose fields are listed with the types. */
const models = new Set(['file', 'files', 'tags', 'comments.symbol', 'comment.symbol']);

/** Calls the functions that a report has for its data. */
function reportData({ comments, groupBy, bugfixes }) {
  return {
    comments: comments(),
    groupBy: groupBy(comments('deprecated'), 'deprecated'),
    bugfixes: bugfixes(),
  };
}

/**
 * Builds the shop with a user's template in front of each built-in one, and notes what those templates are given.
 * @returns The `variables` of each template, and the `fields` of objects by the name under which they are reached.
 */
export async function templateData(build, builtInFolder) {
  const variables = {};
  const fields = {};
  const note = (table, key, name) => {
    table[key] ??= [];
    if (!table[key].includes(name)) table[key] = [...table[key], name].sort();
  };

  function noteFields(name, value) {
    if (models.has(name) || typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) return value.forEach((item) => noteFields(name, item));
    for (const [field, inner] of definedEntries(value)) {
      note(fields, name, field);
      if (!models.has(`${name}.${field}`)) noteFields(field, inner);
    }
  }

  function probe(template, locals) {
    for (const [name, value] of definedEntries(locals)) {
      if (name === 'probe' || name === 'include') continue;
      note(variables, template, name);
      if (name !== 'helpers') noteFields(name, value);
    }
    if (locals.files) note(variables, template, 'files');
    if (locals.comments) for (const entry of Object.entries(reportData(locals))) noteFields(...entry);
  }

  const probes = templatesIn(builtInFolder).map((name) => [
    `theme/${name}.ejs`,
    `<% probe('${name}', locals) %><%- include(${JSON.stringify(join(builtInFolder, `${name}.ejs`))}) %>`,
  ]);
  const root = shop(Object.fromEntries(probes));
  const diagnostics = [];
  for (const singleFile of [false, true]) {
    const result = await build({ ...everyPage, root, singleFile, templates: 'theme', helpers: { probe } });
    diagnostics.push(...result.diagnostics);
  }
  return { variables, fields, diagnostics };
}

/** The fields that have a value, inherited ones too. */
function definedEntries(object) {
  const entries = [];
  for (const key in object) if (object[key] !== undefined) entries.push([key, object[key]]);
  return entries;
}
