import llmsTxt from './llms-txt.js';
import mermaid from './mermaid.js';

export default {
  pages: 'api',
  entry: 'src/index.ts',
  format: ['md', 'html'],
  out: 'docs',
  plugins: [llmsTxt({ summary: 'Orders, and the states that they go through.' }), mermaid()],
};
