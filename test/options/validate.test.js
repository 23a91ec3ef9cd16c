import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { ConfigError } from '../../src/model/errors.ts';
import { validateOptions } from '../../src/options/validate.ts';

const pattern = /^def (?<name>\w+)/;
const language = (more) => ({ languages: [{ name: 'own', extensions: ['.own'], doc: ['##'], ...more }] });
const catalog = (more) => ({ catalogs: [{ sources: ['App'], root: 'menu', ...more }] });

/** The message that refuses some options, or nothing if they are accepted. */
function refusal(options) {
  try {
    validateOptions(options, ['md', 'html', 'json']);
  } catch (error) {
    if (error instanceof ConfigError) return error.message;
    throw error;
  }
}

describe('an unknown key in the options', () => {
  const misspelt = {
    title: { TITEL: 'x' },
    'extension.html': { extension: { htm: 'x' } },
    'tags[0].children[0].label': { tags: [{ tag: 'a', children: [{ tag: 'b', lable: 'B' }] }] },
    'reports[0].out': { reports: [{ template: 'bugfixes', outt: 'a.md' }] },
    'languages[0].name': { languages: [{ nmae: 'own' }] },
    'languages[0].extensions': language({ extentions: ['.a'] }),
    'languages[0].strings[0].multiline': language({ strings: [{ open: '"', multiLine: true }] }),
    'languages[0].declaration[1].pattern': language({ declaration: [pattern, { patern: pattern }] }),
    'catalogs[0].sources': { catalogs: [{ source: ['App'], root: 'menu' }] },
    'catalogs[0].stages[0].catalog': catalog({ stages: [{ catalogs() {} }] }),
  };
  for (const [meant, options] of Object.entries(misspelt)) {
    it(`gets the nearest name, ${meant}`, () => {
      expect(refusal(options)).to.contain(`Did you mean "${meant}"?`);
    });
  }

  const farOff = {
    'The options are: root, input, ': { banana: 1 },
    'The keys of "show" are: private, ': { show: { all: true } },
    'The keys of "languages[0]" are: name, ': language({ grammar: 'x' }),
    'The keys of "languages[0].strings[0]" are: open, ': language({ strings: [{ quote: '"' }] }),
    'The keys of "catalogs[0]" are: sources, ': catalog({ constructor: 1 }),
  };
  for (const [list, options] of Object.entries(farOff)) {
    it(`gets no guess when it is far off, but: ${list}…`, () => {
      expect(refusal(options)).to.contain(list).and.not.contain('Did you mean');
    });
  }

  it('is refused even when it has no value', () => {
    expect(refusal({ titel: undefined })).to.contain('Did you mean "title"?');
  });
});

describe('the option validator', () => {
  const accepted = {
    'a field that is undefined': { title: undefined, ...language({ nested: undefined }) },
    'an unset stray key in a string marker': language({ strings: [{ open: '"', raw: undefined }] }),
    'an unset stray key in a declaration rule': language({ declaration: [{ pattern, note: undefined }] }),
    'an empty escape': language({ strings: [{ open: '"', escape: '' }] }),
    'a line break in a pair of markers': language({ doc: [['=begin', '\n=end']] }),
    'a pattern from another realm': language({ declaration: runInNewContext('/(?<name>a)/') }),
    'an extractor in place of markers': language({ doc: undefined, extractor: () => [] }),
    'empty lists': { ...language({ declaration: [] }), ...catalog({ define: [], stages: [{}] }) },
  };
  for (const [what, options] of Object.entries(accepted))
    it(`accepts ${what}`, () => expect(refusal(options)).to.equal(undefined));

  it('quotes a wrong value that is short', () => {
    expect(refusal({ strict: 'yes' })).to.equal('The option "strict" must be true or false, not "yes".');
    expect(refusal({ title: () => 'x' })).to.equal('The option "title" must be a string, not a function.');
    expect(refusal({ title: {} })).to.equal('The option "title" must be a string.');
  });

  it('refuses a big integer like any other wrong value', () => {
    expect(refusal({ workers: 1n })).to.contain('must be a whole number');
  });

  it('refuses a report that goes nowhere', () => {
    expect(refusal({ reports: [{ template: 'bugfixes' }] })).to.contain('needs "out" or "inject"');
  });

  it('keeps a report inside the output folder', () => {
    const isAccepted = (out) => !refusal({ reports: [{ template: 'bugfixes', out }] });
    const paths = ['a/b.md', '..a.md', '/a', '\\a', 'C:a', '../a', 'a\\..\\b', 'a/..', 'a/'];
    expect(paths.filter(isAccepted)).to.eql(['a/b.md', '..a.md']);
  });
});
