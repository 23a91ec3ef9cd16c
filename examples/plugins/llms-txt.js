// Writes llms.txt, an index of the docs for language models: https://llmstxt.org

const headings = { module: 'Modules', file: 'Files', function: 'Functions' };

/**
 * @param {{ summary?: string, baseUrl?: string }} options What the project is, and where its docs are published.
 * @returns {import('docspout').Plugin}
 */
export default function llmsTxt({ summary, baseUrl = '' } = {}) {
  const lineOf = (page) => {
    const label = page.title.replace(/[[\]\\]/g, '\\$&');
    return `- [${label}](${baseUrl}${page.url})${page.summary && `: ${page.summary}`}`;
  };

  function render({ title, pages }) {
    const lists = new Map();
    for (const page of pages) {
      const heading = headings[page.kind] ?? 'Types';
      if (!lists.has(heading)) lists.set(heading, []);
      lists.get(heading).push(lineOf(page));
    }
    const sections = [...lists].map(([heading, lines]) => `## ${heading}\n\n${lines.join('\n')}`);
    return `${[`# ${title}`, ...(summary ? [`> ${summary}`] : []), ...sections].join('\n\n')}\n`;
  }

  return { name: 'llms-txt', outputs: [{ path: 'llms.txt', render }] };
}
