/**
 * Gives a Vue or Svelte file the symbol of its component. That is its default export, and is named after the file.
 * @module
 */
import { isLicence } from '../../../comments/roles.js';
import type { DocComment, DocSymbol, Param } from '../../../model/docs.js';
import type { Span } from '../../../model/location.js';
import { findTag } from '../../../model/symbols.js';
import { blank } from '../../blank.js';
import {
  createComponent,
  joinRows,
  listedRows,
  noRows,
  type Rows,
  type Tables,
} from '../../component-rows.js';
import type { Reading } from '../../language.js';
import type { Source } from '../../source.js';
import { createSymbol } from '../symbol.js';
import type { ScriptFile } from './file.js';
import { componentCommentIn } from './markup.js';

/** How a framework's files are read. */
export interface Framework {
  /** @param moduleScripts The scripts that run once for all instances. */
  readTables(file: ScriptFile, markup: string, moduleScripts: readonly Span[]): Tables;
  /** The comment in the scripts that describes the component, if the framework has a place for one. */
  findDoc?(file: ScriptFile): DocComment | undefined;
}

/** What a language knows of a file that is one component. */
export interface SingleFile {
  framework: Framework;
  /** The content of each `<script>`. Svelte's `<script module>` runs once, and not for each instance. */
  scripts: (Span & { isModule: boolean })[];
}

/**
 * Adds the component to what was read of a file's scripts.
 * @param whole The file with its markup.
 */
export function addFileComponent(
  reading: Reading,
  file: ScriptFile,
  whole: Source,
  { framework, scripts }: SingleFile,
): void {
  // A file that only passes on another's component has none of its own.
  if (reading.reexports?.some(({ name, from }) => name === 'default' && from !== undefined)) return;
  const markup = blank(whole.text, scripts);
  const moduleScripts = scripts.filter(({ isModule }) => isModule);
  const tables = framework.readTables(file, markup, moduleScripts);

  const name = componentNameOf(whole.path);
  const symbol =
    reading.symbols.find(({ modifiers }) => modifiers?.includes('default')) ??
    declareComponent(reading, file, name);
  if (symbol.name === 'default') Object.assign(symbol, { name, localName: 'default' });
  symbol.component = createComponent({
    ...tables,
    events: joinRows([eventsInTags(reading), tables.events ?? noRows()]),
  });
  const doc = symbol.doc ?? componentCommentIn(markup, whole) ?? reading.module ?? framework.findDoc?.(file);
  if (doc && !isLicence(doc, whole.tags)) symbol.doc = doc;
}

/** The events that comments declare, as `@event {number} change` does. */
function eventsInTags({ symbols }: Reading): Rows {
  const rows = symbols.flatMap(({ kind, name, doc }): Param | [] => {
    if (kind !== 'event') return [];
    const type = findTag(doc, 'event')?.type;
    return { name, ...(type && { type }), ...(doc?.description && { description: doc.description }) };
  });
  return listedRows(rows);
}

function declareComponent({ symbols, comments }: Reading, { script }: ScriptFile, name: string): DocSymbol {
  // Only the first symbol is later checked for a licence header, and this one takes that place.
  const [first] = symbols;
  if (first?.doc && isLicence(first.doc, script.source.tags)) {
    comments.push(first.doc);
    delete first.doc;
  }
  const fields = { name, signature: `<${name} />`, exported: true, modifiers: ['default'] };
  const symbol = createSymbol(
    script,
    { start: 0, end: script.source.text.length },
    { ...fields, kind: 'variable' },
  );
  symbols.unshift(symbol);
  return symbol;
}

/** `DatePicker` for `date-picker.vue`, and for `date-picker/index.vue`. */
function componentNameOf(path: string): string {
  const [fileName = '', folder] = path.split('/').reverse();
  const stem = fileName.replace(/\.\w+$/, '');
  const words = (/^index$/i.test(stem) ? (folder ?? stem) : stem).match(/[\p{L}\p{N}]+/gu) ?? ['Component'];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}
