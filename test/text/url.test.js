import { expect } from 'chai';
import { hasOrigin, isExternalUrl, isSafeEncodedUrl, isSafeUrl, isUrl } from '../../src/text/url.ts';

describe('the URL policy', () => {
  it('allows the same schemes in every place', () => {
    const urls = ['http://a.test', 'HTTPS://a.test', 'ftp://a.test', 'mailto:a@b.test', 'tel:123'];
    for (const test of [isSafeUrl, isSafeEncodedUrl, isExternalUrl, isUrl, hasOrigin])
      expect(urls.filter(test), test.name).to.eql(urls);
  });

  it('refuses any other scheme', () => {
    const urls = ['javascript:go()', 'javascript://a', 'data:text/html,a', 'file:///a'];
    for (const test of [isSafeUrl, isSafeEncodedUrl, isExternalUrl])
      expect(urls.filter(test), test.name).to.eql([]);
  });

  it('refuses an entity where it could hide a scheme, and allows one in a query', () =>
    expect(['javascript&colon;go', 'a?b&amp;c'].filter(isSafeEncodedUrl)).to.eql(['a?b&amp;c']));

  it('takes a qualified name for no URL', () =>
    expect(['std::vector', 'tel::dial'].filter(isUrl)).to.eql([]));

  it('takes a drive letter for no scheme', () => expect(hasOrigin('C:/a.png')).to.equal(false));
});
