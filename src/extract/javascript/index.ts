/**
 * The engine that reads JavaScript and TypeScript with oxc, in files of their own and in components. For this code:
 *
 * ```js
 * const open = (door) => door.swing();
 * export { open as openDoor };
 * ```
 *
 * 1. `syntax.ts` parses the file, and `script.ts` indexes its comments by their offsets.
 * 2. `statements.ts` passes each top-level statement to the reader for its kind. The first gives the function `open`,
 *    which takes the doc comment above it from the script. The second is noted in the scope.
 * 3. `scope.ts` applies the exports, which makes `open` an exported symbol with the name `openDoor`.
 * 4. The folder `jsdoc` applies the tags that declare or move symbols, such as `@typedef` and `@memberof`.
 * 5. The folder `components` finds the props of React, Vue and Svelte components.
 * @module
 */
import { starMarkers } from '../../comments/gutter.js';
import { hasLayoutTag, hidingTagIn, isLicence } from '../../comments/roles.js';
import type { DocComment } from '../../model/docs.js';
import { comparePositions, inSourceOrder, type Span } from '../../model/location.js';
import type { Reading } from '../language.js';
import type { Source } from '../source.js';
import { indexFile } from './components/file.js';
import { markComponents, mayHaveComponents, withoutRowComments } from './components/index.js';
import { addFileComponent, type SingleFile } from './components/single-file.js';
import { applyJsdoc } from './jsdoc/index.js';
import type { Flavour } from './oxc.js';
import { exportMembers } from './scope.js';
import { Script } from './script.js';
import { readStatements } from './statements.js';
import { readSyntax } from './syntax.js';
import { findTypeOnlyExports } from './type-only.js';
import { markImportedAliases } from './wrappers.js';

/** The JavaScript or TypeScript in a file. */
export interface ScriptCode {
  /** The file's text. What is not part of a script has been overwritten with spaces. */
  code: string;
  flavour: Flavour;
  /** Set for a file that is one component. */
  component?: SingleFile;
}

/** Many CommonJS files have this comment above their `require` calls. */
const importsHeading = /^(?:module )?dependenc(?:y|ies)[.:]?$/i;

/** Reads the script of a file. */
export function readScript(file: Source, { code, flavour, component }: ScriptCode): Reading {
  const source = { ...file, text: code };
  const seeksComponents = component !== undefined || mayHaveComponents(code, flavour);
  // Apart from components, the body of a function is read only for the sake of the comments in it.
  const hasDocs = ({ start, end }: Span): boolean => code.slice(start, end).includes(starMarkers.open);
  const needsBody = seeksComponents || source.plainComments ? undefined : hasDocs;
  const { statements, comments: spans, isComplete } = readSyntax(code, flavour, source, needsBody);
  const script = new Script(source, spans);
  const scope = readStatements(script, statements, flavour === 'dts');
  markImportedAliases(script, scope);

  const comments = applyJsdoc(script, scope);
  const indexed = seeksComponents ? indexFile(script, scope) : undefined;
  if (indexed) markComponents(indexed, scope);
  const symbols = scope.symbols.sort(inSourceOrder);
  symbols.forEach(exportMembers);

  // A directive such as `'use strict'` does not count as code, so the file's comment may stand below it.
  const firstCode = statements.find((node) => !('directive' in node && node.directive));
  const module = isComplete
    ? takeModuleComment(comments, firstCode?.start ?? code.length, source)
    : undefined;
  const { imports, reexports, defaultIsModule } = scope;
  const typeOnlyExports = findTypeOnlyExports(statements);
  const reading = { module, symbols, comments, imports, reexports, defaultIsModule, typeOnlyExports };
  if (indexed && component) addFileComponent(reading, indexed, file, component);
  if (indexed) reading.comments = withoutRowComments(reading, source.tags);
  return reading;
}

/** Takes the first comment after the licence out of the list, if it stands above all code and describes the file. */
function takeModuleComment(
  comments: DocComment[],
  codeStart: number,
  source: Source,
): DocComment | undefined {
  const index = comments.findIndex((comment) => !isLicence(comment, source.tags));
  const comment = comments[index];
  if (!comment || comment.description === '' || importsHeading.test(comment.description)) return undefined;

  const isAboveCode = comparePositions(comment.loc.end, source.position(codeStart)) <= 0;
  const describesFunction = comment.tags.some(({ tag }) => tag === 'param' || tag === 'returns');
  // Only a comment that says it is about the file, as one with `@module` does, may hide it.
  const isHidden = hidingTagIn(comment, source.tags) !== undefined;
  if (isHidden || !isAboveCode || describesFunction || hasLayoutTag(comment, source.tags)) return undefined;
  comments.splice(index, 1);
  return comment;
}
