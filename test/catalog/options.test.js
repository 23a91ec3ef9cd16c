import { expect } from 'chai';
import { pageOf, validateCatalogs } from '../../src/catalog/options.ts';
import { ConfigError } from '../../src/model/errors.ts';

const menu = { sources: ['App'], root: 'menuData' };

describe('catalog options', () => {
  it('accepts flags in all three spellings', () => {
    const catalogs = [{ ...menu, define: ['BETA', 'os=iOS', 'canImport(UIKit)'] }];
    expect(validateCatalogs(catalogs)).to.deep.equal(catalogs);
  });

  it('names a page after its root', () => {
    expect(pageOf({ root: '[String: [Item]]' })).to.equal('catalogs/String-Item');
  });

  for (const [catalogs, message] of [
    [menu, '"catalogs" must be a list'],
    [[null], '"catalogs[0]" must be an object'],
    [[{ sources: ['a'] }], '"catalogs[0].root" must be'],
    [[{ ...menu, sources: [] }], '"catalogs[0].sources" must be'],
    [[{ ...menu, flags: [] }], 'has no option "flags"'],
    [[{ ...menu, define: ['A B'] }], '"catalogs[0].define" must be'],
    [[{ ...menu, page: '../menu' }], 'inside the output folder'],
    [[{ ...menu, stages: [{ crawl() {} }] }], '"catalogs[0].stages" must be'],
    [[menu, { ...menu, page: 'catalogs/MenuData' }], 'Two catalogs have the page "catalogs/menudata"'],
  ]) {
    it(`refuses with: ${message}`, () => {
      expect(() => validateCatalogs(catalogs)).to.throw(ConfigError, message);
    });
  }
});
