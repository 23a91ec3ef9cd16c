import { expect } from 'chai';
import { inlineImages } from '../../src/text/markdown-images.ts';
import { mapUrls } from '../../src/text/markdown-urls.ts';

const rewrite = (url, kind) => (url.startsWith('no') ? undefined : `${kind}/${url}`);

describe('the URLs in Markdown', () => {
  for (const [name, markdown, expected] of [
    ['keep their titles', '[a](x "T") ![b]( <y z> )', '[a](link/x "T") ![b]( image/y%20z )'],
    ['may have parentheses', '[a](x(1))', '[a](link/x%281%29)'],
    ['nest', '[![a](x) `]` [b]](y)', '[![a](image/x) `]` [b]](link/y)'],
    ['leave their label when they are dropped', '[![a](no) *b*](no "T")', 'a *b*'],
    [
      'are found in definitions',
      '[a]: x\n[b]: y.png "T"\n[^c]: z',
      '[a]: link/x\n[b]: image/y.png "T"\n[^c]: z',
    ],
    ['take their references with them', '[a][X], [x][], ![x] [y]\n\n[x]: no', 'a, x, x [y]\n\n'],
    [
      'are found in tags',
      "<a href='x'><img alt=b src=y></a>",
      "<a href='link/x'><img alt=b src=image/y></a>",
    ],
    [
      'take their tags with them',
      '<a href="no">a</a> <img src="no" alt="*"> <a id="c"></a>',
      'a \\* <a id="c"></a>',
    ],
  ])
    it(name, () => expect(mapUrls(markdown, rewrite)).to.equal(expected));

  for (const markdown of [
    '`[a](x)`',
    '```\n[a](x)\n```',
    '    [a](x)',
    '\\[a](x)',
    '[a\n\nb](x)',
    '[a](x y)',
  ])
    it(`are not in ${JSON.stringify(markdown)}`, () => expect(mapUrls(markdown, rewrite)).to.equal(markdown));

  it('move from a definition to the image that uses it', () =>
    expect(inlineImages('![A][a] ![a]\n\n[a]: ./a.png')).to.include('![A](./a.png) ![a](./a.png)'));

  it('move from a tag to Markdown if they are local', () => {
    const remote = '<img src="https://example.org/a.png" />';
    expect(inlineImages(`<img src="./a.png" alt="A" /> ${remote}`)).to.equal(`![A](./a.png) ${remote}`);
  });
});
