import { expect } from 'chai';
import { pageOf } from '../../src/catalog/options.ts';
import { resolveSettings } from '../../src/engine/index.ts';
import { ConfigError } from '../../src/model/errors.ts';

const menu = { sources: ['App'], root: 'menuData' };

describe('catalog options', () => {
  it('accepts flags in all three spellings', () => {
    const catalogs = [{ ...menu, define: ['BETA', 'os=iOS', 'canImport(UIKit)'] }];
    expect(resolveSettings({ catalogs }).catalogs).to.deep.equal(catalogs);
  });

  it('names a page after its root', () => {
    expect(pageOf({ root: '[String: [Item]]' })).to.equal('catalogs/String-Item');
  });

  for (const [catalogs, message] of [
    [menu, '"catalogs" must be a list'],
    [[null], '"catalogs[0]" must be an object'],
    [[{ sources: ['a'] }], '"catalogs[0].root" must be'],
    [[{ ...menu, sources: [] }], '"catalogs[0].sources" must be'],
    [
      [{ ...menu, flags: [] }],
      'Unknown option "catalogs[0].flags". The keys of "catalogs[0]" are: sources, root,',
    ],
    [[{ ...menu, define: ['A B'] }], '"catalogs[0].define[0]" must be a flag such as'],
    [[{ ...menu, page: '../menu' }], 'inside the output folder'],
    [
      [{ ...menu, stages: [{ crawl() {} }] }],
      'The keys of "catalogs[0].stages[0]" are: source, value, catalog.',
    ],
    [[{ ...menu, stages: [{ value: 1 }] }], '"catalogs[0].stages[0].value" must be a function'],
    [[menu, { ...menu, page: 'catalogs/MenuData' }], 'has two catalogs with the page "catalogs/menudata"'],
  ]) {
    it(`refuses with: ${message}`, () => {
      expect(() => resolveSettings({ catalogs })).to.throw(ConfigError, message);
    });
  }
});
