import { posix } from 'node:path';
import { expect } from 'chai';
import Slugger from 'github-slugger';
import { rendered } from '../support/docs.js';
import { read } from '../support/files.js';
import { leftovers, packedPackage } from './packed.js';

describe('the packed package', () => {
  let paths;
  let pages;
  before(() => {
    const packed = packedPackage();
    paths = packed.paths;
    const markdown = paths.filter((path) => path.endsWith('.md'));
    pages = new Map(markdown.map((path) => [path, rendered(read(packed.root, path))]));
  });

  /** The links and images of a page that stay in the package, each as a path from its root and an anchor. */
  function linksOf(page) {
    const nodes = pages.get(page).all('a[href], img');
    const urls = nodes.map((node) => node.getAttribute('href') ?? node.getAttribute('src'));
    return urls
      .filter((url) => !/^\w+:/.test(url))
      .map((url) => {
        const [path, anchor] = decodeURI(url).split('#');
        return { url, anchor, target: path ? posix.join(posix.dirname(page), path) : page };
      });
  }

  function isAlive({ target, anchor }) {
    if (!anchor) return paths.some((path) => path === target || path.startsWith(posix.join(target, '/')));
    const slugger = new Slugger();
    const headings = pages.get(target)?.texts('h1, h2, h3, h4, h5, h6') ?? [];
    return headings.some((heading) => slugger.slug(heading) === anchor);
  }

  it('has the manual and the examples, and nothing that running them leaves behind', () => {
    expect(paths).to.include.members(['docs/getting-started.md', 'examples/gulp/gulpfile.js']);
    expect(paths.filter((path) => leftovers.includes(path))).to.deep.equal([]);
  });

  it('has no dead link or anchor', () => {
    const dead = [...pages.keys()].flatMap((page) =>
      linksOf(page)
        .filter((link) => !isAlive(link))
        .map(({ url }) => `${page} → ${url}`),
    );
    expect(dead).to.deep.equal([]);
  });

  it('has a README that leads to every page of the manual', () => {
    const manual = [...pages.keys()].filter((page) => page.startsWith('docs/'));
    expect(linksOf('README.md').map(({ target }) => target)).to.include.members(manual);
  });
});
