import { expect } from 'chai';
import { parse } from '../../src/index.ts';
import { descriptionsOf } from '../languages/engines.js';
import { document } from '../support/docs.js';

/** In each file `a` has a plain comment, `b` has a doc comment too, and the comment before `c` is not its own. */
const samples = {
  'a.h':
    '// Copyright 2020 The Authors.\n\n// ----------\n// Plain\n// text.\nint a();\n/// Doc.\n// NOLINT\nint b(); // End.\nint c();',
  'a.ts':
    '// Plain\n// text.\n// eslint-disable-next-line\nexport function a() {}\n/** Doc. */\n// Aside.\nfunction b() {}\n// Section\n\nexport const c = 1;',
  'a.rs':
    '// Plain\n// text.\n#[inline]\npub fn a() {}\n// Aside.\n/// Doc.\npub fn b() {}\n// Section\n\npub fn c() {}',
  'a.py':
    'import os\n# Plain\n# text.\ndef a(): ...\n# Aside.\ndef b():\n  """Doc."""\n\n# Section\n\ndef c(): ...',
  'a.dart': '/* Plain\n   text. */\nvoid a() {}\n// Aside.\n/// Doc.\nvoid b() {}\n// Section\n\nvoid c() {}',
};

describe('the option plainComments', () => {
  for (const [path, text] of Object.entries(samples)) {
    it(`reads the comment right above a declaration in ${path}, unless that has a doc comment`, () => {
      expect(descriptionsOf(parse(text, { path, plainComments: true }))).to.eql({
        a: 'Plain\ntext.',
        b: 'Doc.',
      });
      expect(descriptionsOf(parse(text, { path }))).to.eql({ b: 'Doc.' });
    });
  }

  it('reads the comment after a field, and not the one after a closing brace', () => {
    const text = 'namespace n {\nstruct R {\n  int start; // First.\n}; // struct R\n} // namespace n';
    expect(descriptionsOf(parse(text, { path: 'a.hpp', plainComments: true }))).to.eql({
      'n.R.start': 'First.',
    });
  });

  it('never takes the `#!` line of a script for documentation', () => {
    const scripts = {
      'a.sh': '#!/bin/sh\n# Runs.\nrun() { :; }',
      'a.py': '#!/usr/bin/env python\n# Runs.\ndef run(): ...',
    };
    for (const [path, text] of Object.entries(scripts)) {
      const file = parse(text, { path, plainComments: true });
      expect([file.module, descriptionsOf(file)], path).to.eql([undefined, { run: 'Runs.' }]);
    }
  });

  it('is named by a build that has plain comments and no doc comment', async () => {
    const plain = { 'a.h': '// Opens.\nint open();' };
    const messagesOf = async (...given) =>
      (await document(...given)).result.diagnostics.map(({ message }) => message);
    expect((await messagesOf(plain)).join()).to.include('--plain-comments');
    expect(await messagesOf(plain, { plainComments: true })).to.eql([]);
    expect(await messagesOf({ ...plain, 'b.h': '/// Shuts.\nint shut();' })).to.eql([]);
  });

  it('is not named for plain comments that were read for their layout tags', async () => {
    const { result } = await document({
      'a.js': '/* @Title Ports */\nconst port = 80;',
      'b.py': '# @Title Hosts\n# One for each region.\nhosts = []',
    });
    expect(result.diagnostics).to.eql([]);
  });
});
