// No top-level import may stand here: it would turn these wildcard declarations off.

declare module '*?docs' {
  /** The model of the imported file. */
  const docs: import('./dist/index.js', { with: { 'resolution-mode': 'import' } }).FileDocs;
  export default docs;
}

declare module '*?docs=api' {
  /** The model of the imported file, with the props, members, comments and types that other files add to it. */
  const docs: import('./dist/index.js', { with: { 'resolution-mode': 'import' } }).FileDocs;
  export default docs;
}

declare module '*?docs=md' {
  /** The imported file's page, as Markdown. */
  const markdown: string;
  export default markdown;
}

declare module '*?docs=html' {
  /** The imported file's docs, as a fragment of HTML. */
  const html: string;
  export default html;
}
