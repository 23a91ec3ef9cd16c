import { transformSync } from 'esbuild';

/** A webpack loader that turns TypeScript into JavaScript, as docspout's own build does. */
export default (source) => transformSync(source, { loader: 'ts' }).code;
