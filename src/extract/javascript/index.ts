/**
 * JavaScript and TypeScript, on their own and in Vue and Svelte components.
 * @module
 */
import { hasLayoutTag, isLicence } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import { comparePositions, inSourceOrder } from '../../model/location.js';
import type { Language, Reading } from '../language.js';
import type { Source } from '../source.js';
import { scriptsOf } from './component.js';
import type { Flavour } from './oxc.js';
import { exportMembers } from './scope.js';
import { createScript } from './script.js';
import { readStatements } from './statements.js';
import { readSyntax } from './syntax.js';
import { declareFromComment } from './virtual.js';

/** The rows of the language table that oxc reads. */
export const javascriptLanguages: Language[] = [
  { name: 'javascript', extensions: ['.js', '.jsx', '.mjs', '.cjs'], read: readModule },
  { name: 'typescript', extensions: ['.ts', '.tsx', '.mts', '.cts'], read: readModule },
  { name: 'vue', extensions: ['.vue'], read: readComponent },
  { name: 'svelte', extensions: ['.svelte'], read: readComponent },
];

/** The syntax that a file's name promises. JSX is allowed in all JavaScript. */
export function flavourOf(path: string): Flavour {
  if (/\.d(?:\.[^./]+)?\.[cm]?ts$/i.test(path)) return 'dts';
  return /\.[cm]?ts$/i.test(path) ? 'ts' : /\.tsx$/i.test(path) ? 'tsx' : 'jsx';
}

function readModule(source: Source): Reading {
  return readScript(source, flavourOf(source.path));
}

function readComponent(source: Source): Reading {
  const { code, flavour } = scriptsOf(source.text);
  return readScript({ ...source, text: code }, flavour);
}

function readScript(source: Source, flavour: Flavour): Reading {
  const { statements, comments: spans, isComplete } = readSyntax(source.text, flavour, source);
  const script = createScript(source, spans);
  const scope = readStatements(script, statements, flavour === 'dts');
  const comments = [...script.unattachedComments(), ...scope.unattached]
    .sort(inSourceOrder)
    .filter((comment) => !declareFromComment(scope, comment, source.tags));
  const symbols = scope.symbols.sort(inSourceOrder);
  symbols.forEach(exportMembers);

  const firstCode = statements.find((node) => !('directive' in node && node.directive));
  const opening = comments.findIndex((comment) => !isLicence(comment, source.tags));
  const isPreface = (comment: DocComment | undefined): boolean =>
    comment !== undefined &&
    comparePositions(comment.loc.end, source.position(firstCode?.start ?? source.text.length)) <= 0 &&
    comment.description !== '' &&
    !comment.tags.some(({ tag }) => tag === 'param' || tag === 'returns') &&
    !hasLayoutTag(comment, source.tags);
  const [module] = isComplete && isPreface(comments[opening]) ? comments.splice(opening, 1) : [];

  return { module, symbols, comments, imports: scope.imports, reexports: scope.reexports };
}
