import { expect } from 'chai';
import generateDocs, { defaultTags } from '../../../src/compat/comment-to-doc/index.ts';
import { run } from './run.js';

describe('docspout/comment-to-doc outside JavaScript', () => {
  const sources = {
    'a.py': 's = "# @Title No"\n# @Title Yes\n# Text\nx = 1\n',
    'b.py': 'def f():\n    """\n    @Title Yes\n    Text\n    """\n',
    'a.sh': 'ls /* # all\n\n# @Title Yes\n# Text\nls */\n',
    'a.rs': 'const S: &\'static str = r#"" /* @Title No */"#;\n/// @Title Yes\n/// Text\nfn f() {}\n',
    'a.c': '/// @param x No\nvoid f(int x) {\n  /* @Title Yes\n   * Text */\n}\n',
    'A.java': 'class A {\n  /* Intro @Title Yes\n   * Text */\n  int a;\n}\n',
    'a.css': 'a { background: url(//x/y.png) } /* @Title Yes\n * Text */\n',
    'a.vue': "<p>It's</p>\n<style>\n/* @Title Yes\n * Text */\n</style>\n",
    'a.unknown': '/* @Title Yes\n * Text */\n',
  };
  for (const [path, text] of Object.entries(sources)) {
    it(`reads the comments of ${path}`, async () => {
      const { written } = await run(generateDocs, { [path]: text }, { files: path, tags: defaultTags });
      expect(Object.values(written)).to.eql(['# Yes\nText\n\n']);
    });
  }
});
