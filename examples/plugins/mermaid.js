// Draws the `mermaid` code fences of the HTML site. Mermaid is copied into the site, so a page makes no outside request.
import { createRequire } from 'node:module';

/* global document, matchMedia, MutationObserver */
/** This runs in the browser. Mermaid is large, so only a page that has a diagram loads it. */
function drawDiagrams() {
  const blocks = [...document.querySelectorAll('pre:has(> code.language-mermaid)')];
  if (blocks.length === 0) return;
  const diagrams = blocks.map((block) => ({ block, source: block.querySelector('code').textContent }));

  async function draw() {
    const { theme } = document.documentElement.dataset;
    const isDark = theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
    const { mermaid } = globalThis;
    // Labels in HTML would take on the margins of the site's paragraphs.
    mermaid.initialize({ startOnLoad: false, htmlLabels: false, theme: isDark ? 'dark' : 'default' });
    for (const [at, { block, source }] of diagrams.entries()) {
      // A diagram with a mistake stays on the page as its source.
      if (await mermaid.parse(source, { suppressErrors: true }))
        block.innerHTML = (await mermaid.render(`mermaid-${at}`, source)).svg;
    }
  }

  const script = document.createElement('script');
  script.src = new URL('mermaid.min.js', document.currentScript.src);
  script.onload = () => {
    draw();
    new MutationObserver(draw).observe(document.documentElement, { attributeFilter: ['data-theme'] });
  };
  document.head.append(script);
}

/** @returns {import('docspout').Plugin} */
export default function mermaid() {
  const library = createRequire(import.meta.url).resolve('@mermaid-js/tiny');
  return {
    name: 'mermaid',
    outputs: [
      { path: 'assets/mermaid.min.js', render: (context) => context.read(library) },
      { path: 'assets/diagrams.js', loadInSite: true, render: () => `(${drawDiagrams})();\n` },
    ],
  };
}
