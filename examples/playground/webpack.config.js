import { fileURLToPath } from 'node:url';

export default {
  mode: 'production',
  context: fileURLToPath(new URL('.', import.meta.url)),
  entry: [
    './src/index.html',
    './src/playground.css',
    ...['base', 'page', 'prose'].map((name) => `../../templates/html/assets/css/${name}.css`),
    './src/main.js',
  ],
  output: { path: fileURLToPath(new URL('dist', import.meta.url)) },
  // docspout's sources are TypeScript, and import each other by the names of their compiled files.
  resolve: { extensionAlias: { '.js': ['.js', '.ts'] } },
  module: {
    rules: [
      { test: /\.ts$/, loader: './strip-types.js' },
      { test: /\.ejs$/, type: 'asset/source' },
      { test: /\.(?:html|css)$/, type: 'asset/resource', generator: { filename: '[name][ext]' } },
    ],
  },
  performance: false,
};
