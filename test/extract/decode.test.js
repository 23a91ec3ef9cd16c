import { expect } from 'chai';
import iconv from 'iconv-lite';
import { parse } from '../../src/index.ts';
import { brief } from '../support/docs.js';

const source = (word) => `/**\n * ${word}\n * @example\n * a();\n * b();\n */\nfunction a() {}\n`;
const read = (contents, encoding) => parse(contents, { path: 'a.js', encoding });

describe('decoding', () => {
  const clean = source('Café.');
  const variants = {
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'a string with a BOM': `\uFEFF${clean}`,
    'UTF-8 with a BOM': Buffer.from(`\uFEFF${clean}`),
    'a plain Uint8Array': new TextEncoder().encode(clean),
    'UTF-16LE': iconv.encode(clean, 'utf-16le', { addBOM: true }),
    'UTF-16BE': iconv.encode(clean, 'utf-16be', { addBOM: true }),
    'UTF-16LE without a BOM': iconv.encode(clean, 'utf-16le'),
    'UTF-16BE without a BOM': iconv.encode(clean, 'utf-16be'),
    'UTF-32LE': iconv.encode(clean, 'utf-32le', { addBOM: true }),
  };
  for (const [name, contents] of Object.entries(variants)) {
    it(`gives ${name} the clean file's result`, () => expect(read(contents)).to.deep.equal(read(clean)));
  }

  it('uses the encoding option only for what is not UTF-8', () => {
    const japanese = source('表示する。');
    expect(read(iconv.encode(japanese, 'shift_jis'), 'shift_jis')).to.deep.equal(read(japanese));
    expect(read(Buffer.from(japanese), 'shift_jis')).to.deep.equal(read(japanese));
  });

  it('falls back to Windows-1252, and names the option', () => {
    const { symbols, diagnostics } = read(iconv.encode(source('Café €.'), 'windows-1252'));
    expect(symbols[0].doc.description).to.equal('Café €.');
    expect(diagnostics.map(brief)).to.deep.equal(['unknown-encoding a.js:2:7']);
    expect(diagnostics[0].message).to.include('"encoding"');
  });

  it('loses only the stray byte of a UTF-8 file', () => {
    const [before, after] = source('Café à # Zürich.').split('#');
    const { symbols, diagnostics } = read(
      Buffer.concat([Buffer.from(before), Buffer.of(0x92), Buffer.from(after)]),
    );
    expect(symbols[0].doc.description).to.equal('Café à \uFFFD Zürich.');
    expect(diagnostics.map(brief)).to.deep.equal(['unknown-encoding a.js:2:11']);
  });

  it('follows the encoding option for a text that is partly valid UTF-8 by chance', () => {
    const { symbols } = read(iconv.encode(source('一一一中'), 'gbk'), 'gbk');
    expect(symbols[0].doc.description).to.equal('一一一中');
  });

  const python = (head) => `${head}\ndef a():\n    """Привет."""\n`;
  const declarations = {
    '# -*- coding: koi8-r -*-': 'koi8-r',
    '#!/usr/bin/python\r\n# vim: set fileencoding=cp1251 :': 'cp1251',
    '# coding: iso8859_5-unix': 'iso-8859-5',
  };
  for (const [head, encoding] of Object.entries(declarations)) {
    it(`heeds a declaration of ${encoding}, before the option`, () => {
      const docs = parse(iconv.encode(python(head), encoding), { path: 'a.py', encoding: 'gbk' });
      expect([docs.symbols[0].doc.description, docs.diagnostics]).to.deep.equal(['Привет.', []]);
    });
  }

  it('ignores a declaration that is too far down, unknown or impossible', () => {
    for (const head of ['\n\n# coding: koi8-r', '# coding: none', '# coding: ucs2', 'x = "coding: koi8-r"']) {
      const { diagnostics } = parse(iconv.encode(python(head), 'koi8-r'), { path: 'a.py' });
      expect(diagnostics[0].message, head).to.include('Windows-1252');
    }
  });

  it('skips a video that is called .ts', () => {
    const packet = Buffer.concat([
      Buffer.from([0x47, 0x40, 0x11, 0x10, 0, 0x42, 0xf0, 0x25, 0, 1, 0xc1, 0, 0]),
      Buffer.alloc(175, 0xff),
    ]);
    expect(
      parse(Buffer.concat(Array(50).fill(packet)), { path: 'a.ts' }).diagnostics.map(brief),
    ).to.deep.equal(['binary-file a.ts:1:1']);
  });
});
