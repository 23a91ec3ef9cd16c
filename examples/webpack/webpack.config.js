import { DocspoutPlugin } from 'docspout/webpack';

export default {
  mode: 'production',
  entry: ['./src/index.html', './src/style.css', './src/main.js'],
  module: {
    rules: [{ test: /\.(?:html|css)$/, type: 'asset/resource', generator: { filename: '[name][ext]' } }],
  },
  plugins: [new DocspoutPlugin({ show: { undocumented: false } })],
};
