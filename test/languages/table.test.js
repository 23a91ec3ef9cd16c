import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { createRulesOf, findLanguage } from '../../src/extract/language.ts';
import { highlightingOf } from '../../src/languages/fences.ts';
import { builtInLanguages } from '../../src/languages/index.ts';
import { languageTable, loadSpec } from '../../src/languages/table.ts';
import { read, tree } from '../support/files.js';
import { checkout } from '../support/hosts.js';

const names = languageTable.map(({ name }) => name);

describe('the language table', () => {
  it('has one row for each folder', () => {
    const entries = readdirSync(join(checkout, 'src/languages'), { withFileTypes: true });
    expect(entries.filter((entry) => entry.isDirectory()).map(({ name }) => name)).to.have.members(names);
  });

  it('gives each extension to one language', () => {
    for (const { name, extensions } of languageTable)
      for (const extension of extensions)
        expect(findLanguage(`a${extension}`, builtInLanguages).name, extension).to.equal(name);
  });

  it('names an optional peer for each language that has grammar rules, and for no other', () => {
    const { peerDependenciesMeta } = JSON.parse(read(checkout, 'package.json'));
    for (const { name, grammar } of languageTable) {
      expect(loadSpec(name).grammar?.name, name).to.equal(grammar && name);
      if (grammar) expect(peerDependenciesMeta[grammar], grammar).to.eql({ optional: true });
    }
  });

  it('has each extension in the manual', () => {
    const manual = read(checkout, 'docs/languages.md');
    const extensions = languageTable.flatMap((row) => row.extensions);
    expect(extensions.filter((extension) => !manual.includes(`\`${extension}\``))).to.eql([]);
  });

  it("gives a user's language the rules of the shipped one that it replaces, or else the defaults", () => {
    const rulesOf = createRulesOf([{ name: 'kotlin' }, { name: 'own' }, ...builtInLanguages]);
    expect([rulesOf('kotlin').family, rulesOf('own').family]).to.eql(['java', 'own']);
  });

  it('knows a code fence by any of its names', () => {
    const fences = ['KT', 'c++', 'sh', 'pascal', 'vue', 'console', 'yml', 'Elixir'];
    expect(fences.map(highlightingOf).join(' ')).to.equal('kotlin cpp bash delphi xml shell yaml elixir');
    expect(highlightingOf('tsx').keyword).to.include('keyof');
  });
});

describe('the code outside src/languages', () => {
  /**
   * `css` is an option too, and `r` is a flag for opening files. Catalogs have a reader for Swift alone, whose `#if`
   * knows a `swift(>=5.9)`.
   * The checker exists to drive the package `typescript`.
   */
  const mayName = (path, name) =>
    name === 'css' ||
    name === 'r' ||
    (name === 'typescript' && path.startsWith('checker/')) ||
    (name === 'swift' && /^(?:catalog\/|extract\/language\.ts)/.test(path));
  const longNames = names.filter((name) => name.length > 1);

  /** The languages that a string is the name of, or that a regular expression has as an alternative. */
  function namedBy(node) {
    if (ts.isStringLiteralLike(node)) return names.filter((name) => name === node.text);
    if (!ts.isRegularExpressionLiteral(node)) return [];
    return longNames.filter((name) => new RegExp(`[|:^]${name}[|)$]`).test(node.text));
  }

  it('names no language, and imports no folder of one', () => {
    const found = [];
    for (const [path, text] of Object.entries(tree(join(checkout, 'src')))) {
      if (path.startsWith('languages/')) continue;
      const visit = (node) => {
        for (const name of namedBy(node)) if (!mayName(path, name)) found.push(`${path}: ${node.text}`);
        if (ts.isStringLiteral(node) && /\.\/languages\/\w+\//.test(node.text))
          found.push(`${path}: ${node.text}`);
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
    }
    expect(found).to.eql([]);
  });
});
