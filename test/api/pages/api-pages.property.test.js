import { posix } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import GithubSlugger from 'github-slugger';
import { parseHTML } from 'linkedom';
import { Project, resolveSettings } from '../../../src/engine/index.ts';
import { rendered } from '../../support/docs.js';
import { folder } from '../../support/files.js';
import { check } from '../../support/property.js';

/** Names that differ only in case, or that pages, headings and JavaScript's objects have already. */
const name = fc.constantFrom(
  'Cart',
  'cart',
  'CART',
  'Index',
  'index',
  'README',
  'Methods',
  'toString',
  'Été',
);
const declaration = fc.record({
  file: fc.constantFrom('index', 'cart', 'Cart', 'cart/index', 'cart/Cart'),
  isType: fc.boolean(),
  isPublic: fc.constantFrom(true, true, false),
  name,
  member: name,
  other: name,
  otherFile: fc.constantFrom('index', 'cart', 'Cart'),
});

/** Each gives the path of a declaration's file, its code, and the first lines of that file. */
const languages = {
  TypeScript({ file, isType, isPublic, name, member, other, otherFile }) {
    const doc = `/** See {@link ${other}}, {@link ${other}.${member}} and {@link ${name}.${member}}. */`;
    const code = isType
      ? `interface ${name} extends ${other} {\n${doc}\n${member}(a: ${other}): void;\n${other}: ${name} }`
      : `function ${name}(${member}: ${other}): ${name};`;
    const from = `'${file.includes('/') ? '..' : '.'}/${otherFile}'`;
    const reexport = isType ? `export * from ${from};` : `export * as ${member} from ${from};`;
    return [`${file}.ts`, `${reexport}\n${doc}\n${isPublic ? 'export' : 'declare'} ${code}`];
  },
  Python({ file, isType, isPublic, name, member, other, otherFile }) {
    const doc = `"""See :class:\`${other}\` and :meth:\`${other}.${member}\`."""`;
    const code = isType
      ? `class ${name}(${other}):\n  ${doc}\n  def ${member}(self, a: ${other}):\n    ${doc}`
      : `def ${name}(a: ${other}):\n  ${doc}`;
    const path = `shop/${isPublic ? '' : '_'}${file.replace('index', '__init__')}.py`;
    return [path, `from shop.${otherFile} import *\n${code}`];
  },
  Go({ file, isType, name, member, other }) {
    const doc = `// See [${other}] and [${other}.${member}].`;
    const code = isType
      ? `type ${name} struct {\n${other}\n}\n${doc}\nfunc (r ${name}) ${member}() {}`
      : `func ${name}() *${other} {}`;
    return [`${file}.go`, `${doc}\n${code}`, 'package shop\n'];
  },
  Rust({ file, isType, isPublic, name, member, other, otherFile }) {
    const doc = `/// See [${other}] and [${other}::${member}].`;
    const code = isType
      ? `struct ${name} { pub ${member}: ${other} }\nimpl ${other} for ${name} {}\nimpl ${name} {\n${doc}\npub fn ${member}() {} }`
      : `trait ${name}: ${other} {\n${doc}\nfn ${member}(); }`;
    const path = `${file.replace(/^index/, 'lib').replace('index', 'mod')}.rs`;
    const head = path === 'lib.rs' ? 'pub mod cart;\nmod Cart;' : 'pub mod Cart;';
    return [path, `pub use crate::${otherFile}::*;\n${doc}\n${isPublic ? 'pub ' : ''}${code}`, head];
  },
  Java({ file, isType, isPublic, name, member, other, otherFile }) {
    const doc = `/** See {@link ${other}} and {@link ${other}#${member}(int)}. */`;
    const members = `${doc}\npublic void ${member}(int a) {}\npublic void ${member}(${other} a) {}\npublic class ${member} {}`;
    const code = `${isPublic ? 'public ' : ''}${isType ? 'class' : 'interface'} ${name} extends ${other}`;
    const head = `package ${file.replace('/', '.')};\nimport ${otherFile}.*;`;
    return [`${file}/${name}.java`, `${doc}\n${code} {\n${members} }`, head];
  },
};

/** The sources of a project, as pairs of a path and a text. */
function sourcesIn(print) {
  return fc.array(declaration, { minLength: 2, maxLength: 7 }).map((declarations) => {
    const sources = new Map();
    for (const [path, code, head = ''] of declarations.map(print))
      sources.set(path, `${sources.get(path) ?? head}\n${code}\n`);
    return [...sources];
  });
}

const root = folder();

/** The outputs, as pairs of a path and a text. The project gets the sources in the order that they have. */
function outputsOf(sources, format) {
  const project = new Project(resolveSettings({ root, pages: 'api', format, cache: false }));
  for (const [path, text] of sources)
    project.update({ path: `src/${path}`, relative: path }, Buffer.from(text));
  const run = project.run(() => false);
  const outputs = [...run.files].map(({ path, contents }) => [path, String(contents)]);
  expect(run.finish().diagnostics.filter(({ severity }) => severity === 'error')).to.eql([]);
  return outputs;
}

/** The addresses that a page links to, and the anchors that it has in a browser or on GitHub. */
function readPage(path, text) {
  const isMarkdown = path.endsWith('.md');
  const page = isMarkdown ? rendered(text) : parseHTML(text).document;
  const all = (selector) => (isMarkdown ? page.all(selector) : [...page.querySelectorAll(selector)]);
  const slugger = new GithubSlugger();
  const headings = isMarkdown ? all('h1, h2, h3, h4, h5, h6') : [];
  return {
    links: all('a[href]').map((link) => link.getAttribute('href')),
    anchors: [...all('[id]').map(({ id }) => id), ...headings.map((each) => slugger.slug(each.textContent))],
  };
}

function deadLinksIn(outputs) {
  const texts = outputs.filter(([path]) => /\.(?:md|html)$/.test(path));
  const pages = new Map(texts.map(([path, text]) => [path, readPage(path, text)]));
  return [...pages].flatMap(([path, { links }]) => {
    const dead = links.filter((link) => {
      const [file, anchor] = link.split('#').map(decodeURIComponent);
      const target = pages.get(file ? posix.join(posix.dirname(path), file) : path);
      return !link.startsWith('https:') && (!target || (anchor && !target.anchors.includes(anchor)));
    });
    return dead.map((link) => `${path} → ${link}`);
  });
}

for (const [language, print] of Object.entries(languages)) {
  describe(`the API pages of any ${language} project`, () => {
    const format = fc.constantFrom('md', 'md', 'html');

    it('have no dead link, and paths that differ in more than case', () =>
      check(
        fc.property(sourcesIn(print), format, (sources, format) => {
          const outputs = outputsOf(sources, format);
          const paths = outputs.map(([path]) => path.toLowerCase());
          expect(paths).to.eql([...new Set(paths)]);
          expect(deadLinksIn(outputs)).to.eql([]);
        }),
        5,
      ));

    it('are the same in any order of the inputs', () =>
      check(
        fc.property(sourcesIn(print), (sources) => {
          const pagesOf = (ordered) => Object.fromEntries(outputsOf(ordered, 'md'));
          expect(pagesOf(sources.toReversed())).to.eql(pagesOf(sources));
        }),
        3,
      ));
  });
}
