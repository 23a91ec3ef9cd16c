import { expect } from 'chai';
import { parse } from '../../../src/index.ts';
import { ConfigError } from '../../../src/model/errors.ts';
import { outline, problems, readAs } from './read.js';

const declaration = /^(?<kind>function|class)\s+(?<name>\w+)\s*(?<params>.*)$/;
const scene = { doc: [['(**', '*)']], comments: [['(*', '*)']], strings: ['"'], declaration };
const outlineAs = (definition, text) => outline(readAs({ declaration, ...definition }, text));

describe('a language declared by its markers', () => {
  it('ends a block at either closer, and ignores plain comments and strings', () => {
    const text = '(** A. *)\nfunction a\n(** B. **)\nfunction b\n(* C. *)\nsay "\\" (** D. *)"\nfunction c';
    const file = readAs(scene, text);
    expect([outline(file), file.comments]).to.eql([['function a: A.', 'function b: B.', 'function c'], []]);
  });

  it('takes an empty comment or a row of stars for no documentation', () => {
    expect(outlineAs(scene, '(**)\nfunction a\n(*******)\nfunction b')).to.eql(['function a', 'function b']);
  });

  const blocks = [
    ['--[[', ']]'],
    ['{-|', '-}'],
    ['"""', '"""'],
    ['=begin', '=end'],
    ['«', '»'],
    ['$^.', '\\+?'],
  ];
  for (const [open, close] of blocks) {
    it(`reads the block ${open} ${close}`, () => {
      const text = `${open}\n  One\n  two.\n${close}\nfunction a`;
      expect(outlineAs({ doc: [[open, close]] }, text)).to.eql(['function a: One\ntwo.']);
    });
  }

  for (const marker of ["#'", ';;;', '%!', 'REM', '⍝', '|']) {
    it(`reads a run of ${marker} lines`, () => {
      const text = `${marker} One\n${marker}\n${marker} two.\nfunction PREMIUM`;
      expect(outlineAs({ doc: [marker] }, text)).to.eql(['function PREMIUM: One\n\ntwo.']);
    });
  }

  it('nests comments only when told to', () => {
    const text = '(* (* *)\n(** Old. *)\nfunction old\n*)\nfunction fresh';
    expect(outlineAs({ ...scene, nested: true }, text)).to.eql(['function fresh']);
    expect(outlineAs(scene, text)).to.eql(['function old: Old.', 'function fresh']);
  });

  it('takes a marker of both lists for documentation only right above a declaration', () => {
    const file = readAs(
      { doc: ['#'], comments: ['#'], declaration },
      '# Top.\n\n# A.\nfunction a\n# No.\n\nfunction b',
    );
    expect([file.module.description, ...outline(file)]).to.eql(['Top.', 'function a: A.', 'function b']);
  });

  it('reads trailing and module comments', () => {
    const file = readAs({ trailingDoc: ['#<'], moduleDoc: ['#!'], declaration }, '#! All.\nfunction a #< A.');
    expect([file.module.description, ...outline(file)]).to.eql(['All.', 'function a: A.']);
  });

  it('knows strings of each form', () => {
    const strings = [['<<', '>>'], { open: "'", escape: "'" }, '```'];
    const text = "<<\n## No. \\>>\n'it''s ## no\\'\n```\n## No.\n```\n## A.\nfunction a";
    const file = readAs({ doc: ['##'], strings, declaration }, text);
    expect([outline(file), file.comments]).to.eql([['function a: A.'], []]);
  });

  it('takes indented declarations for members', () => {
    expect(outlineAs(scene, 'class Gate\n  (** Opens. *)\n  function open\nfunction reset')).to.eql([
      'class Gate',
      'method Gate.open: Opens.',
      'function reset',
    ]);
  });

  it('reads parameters bare, or in parentheses over several lines', () => {
    const params = (text, more) => readAs({ ...scene, ...more }, text).symbols[0].params;
    expect(params('function a badge gate')).to.eql([{ name: 'badge' }, { name: 'gate' }]);
    expect(params('function a(\n  n: int\n)')).to.eql([{ name: 'n', type: 'int' }]);
    expect(params('function a(int n)', { paramOrder: 'type-first' })).to.eql([{ name: 'n', type: 'int' }]);
  });

  it('tries rules in order, each where it applies', () => {
    const rules = [
      { pattern: /^enum (?<name>\w+)/g, kind: 'enum' },
      { pattern: /^(?<name>\w+)$/, kind: 'enum-member', within: 'enum' },
      { pattern: /^(?<name>\w+) =/, ifDocumented: true },
    ];
    const text = 'enum A\n  low\nenum B\nstop\nx = 1\n(** Y. *)\ny = 2';
    expect(outlineAs({ ...scene, declaration: rules }, text)).to.eql([
      'enum A',
      'enum-member A.low',
      'enum B',
      'variable y: Y.',
    ]);
  });

  it('keeps a doc comment that has no declaration, and reports one that is not closed', () => {
    const file = readAs(scene, '(** Loose. *)\nsay 1\n(** half');
    expect(file.comments[0].description).to.equal('Loose.');
    expect(problems(file)).to.eql(['3:1 unclosed-comment']);
  });
});

describe('the languages option', () => {
  const own = { name: 'own', extensions: ['.own'], doc: ['##'] };
  const languageOf = (path, more) => parse('', { path, languages: [{ ...own, ...more }] }).language;

  it('matches an extension in any case, with or without its dot', () => {
    expect(languageOf('A.SCENE', { extensions: ['Scene'] })).to.equal('own');
  });

  it('matches a whole file name', () => {
    expect(languageOf('src/Scenefile', { filenames: ['Scenefile'] })).to.equal('own');
    expect(languageOf('src/MyScenefile', { filenames: ['Scenefile'] })).to.equal('text');
  });

  it('overrules a shipped language', () => {
    expect(languageOf('a.sql', { extensions: ['.sql'] })).to.equal('own');
  });

  const mistakes = [
    [{ name: undefined }, '"languages[0].name" must be a string'],
    [{ extensions: [] }, 'needs "extensions" or "filenames", or the language "own" matches no file'],
    [{ doc: undefined }, 'needs "doc" markers or an "extractor"'],
    [{ docs: ['#'] }, 'Unknown option "languages[0].docs". Did you mean "languages[0].doc"?'],
    [{ extensions: '.own' }, '"languages[0].extensions" must be a list such as'],
    [{ extensions: ['*.own'] }, '"languages[0].extensions[0]" must be an extension such as'],
    [{ filenames: ['src/Ownfile'] }, '"languages[0].filenames[0]" must be a whole file name'],
    [{ doc: '##' }, '"languages[0].doc" must be a list of line markers'],
    [{ doc: [''] }, '"languages[0].doc[0]" must be a line marker'],
    [{ comments: [['(*']] }, '"languages[0].comments[0]" must be a line marker'],
    [{ strings: [{ close: '"' }] }, '"languages[0].strings[0].open" must be a string'],
    [{ strings: [{ open: '"', escape: 'ab' }] }, '"languages[0].strings[0].escape" must be one character'],
    [{ nested: 'yes' }, '"languages[0].nested" must be true or false'],
    [{ declaration: /^def (\w+)/ }, 'with a (?<name>…) group'],
    [{ declaration: [/^def (\w+)/] }, '"languages[0].declaration[0]" must be a regular expression with'],
    [{ declaration: [{ pattern: declaration, kind: 'gadget' }] }, '[0].kind" must be one of "accessor", '],
    [{ paramOrder: 'last' }, '"languages[0].paramOrder" must be one of "name-first", "type-first"'],
    [{ extractor: 'find' }, '"languages[0].extractor" must be a function'],
  ];
  for (const [mistake, message] of mistakes) {
    it(`refuses a definition with: ${message}`, () => {
      expect(() => languageOf('a.own', mistake)).to.throw(ConfigError, message);
    });
  }
});
