import { DocspoutPlugin } from 'docspout/webpack';

export default {
  mode: 'production',
  entry: ['./src/index.html', './src/style.css', './src/main.tsx'],
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: 'ts-loader', options: { transpileOnly: true } },
      { test: /\.(?:html|css)$/, type: 'asset/resource', generator: { filename: '[name][ext]' } },
    ],
  },
  plugins: [new DocspoutPlugin()],
  devServer: { host: 'localhost', static: false },
  performance: false,
};
