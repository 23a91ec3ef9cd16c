/**
 * Namespaces that macros open, as in this header:
 *
 * ```cpp
 * INK_BEGIN_NAMESPACE
 * class Pen {};
 * INK_END_NAMESPACE
 * ```
 *
 * The macro is usually defined in another file. So `Pen` gets the macro's name as its `namespace`, and the file with the
 * definition gets an import that makes this name an alias of `ink`. The module rules put the two together.
 * @module
 */
import { isLicence, isModuleComment } from '../../comments/roles.js';
import type { TagTable } from '../../comments/tag-table.js';
import type { Reading } from '../../extract/language.js';
import type { Binding, DocComment, DocSymbol } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { pattern } from '../../text/pattern.js';

/** In the mask, a semicolon takes the place of the line break after a `#define` or a lone macro. */
const lineStart = /(?<=(?:^|;)[ \t]{0,80})/;
const namespaceWord = /(?=\w*(?:NAMESPACE|_NS\b|_NS_|\bNS_))/;
const directionWord = /(?:[A-Z\d]*_)*?(?<direction>BEGIN|OPEN|START|END|CLOSE)(?:_[A-Z\d_]*)?\b/;
/** The use of a macro that opens or closes a namespace. Its argument, if it has one, is the namespace's name. */
export const namespaceMacro = pattern()`\b(?=[A-Z])${lineStart}${namespaceWord}(?<macro>${directionWord})(?:\((?<argument>[\w:]*)\))?`;

/** A macro whose name speaks of a namespace. Backslashes may join further lines to its replacement. */
const definition = pattern('gm')`^[ \t]*#[ \t]*define[ \t]+${namespaceWord}(\w+)[ \t]((?:\\\n|.)*)`;
const openedNamespace = /(?<!inline\s+)\bnamespace\s+([\w:]+)\s*\{/g;

/** The aliases that a file defines, by `#define INK_BEGIN_NAMESPACE namespace ink {` or `#define INK_NAMESPACE ink`. */
export function readNamespaceMacros(text: string): Binding[] {
  return [...text.matchAll(definition)].flatMap(([, name = '', written = '']) => {
    const replacement = written.replaceAll('\\\n', ' ').trim();
    const opened = [...replacement.matchAll(openedNamespace)].map(([, namespace]) => namespace);
    const from = /^[A-Za-z_][\w:]*$/.test(replacement) ? replacement : opened.join('::');
    return from ? { name, original: '*', from } : [];
  });
}

/** Adds the symbol of each namespace whose macro has a doc comment on the line above it. */
export function documentNamespaces(reading: Reading, opened: readonly DocSymbol[], tags: TagTable): void {
  if (opened.length === 0) return;
  const byLine = new Map(opened.map((namespace) => [namespace.loc.start.line, namespace]));
  const give = (doc: DocComment | undefined): boolean => {
    const namespace = doc && byLine.get(doc.loc.end.line + 1);
    // A comment that starts with a heading is about a group or a page.
    if (!namespace || doc.description.startsWith('#') || isModuleComment(doc, tags) || isLicence(doc, tags))
      return false;
    namespace.doc = doc;
    return true;
  };
  if (give(reading.module)) delete reading.module;
  reading.comments = reading.comments.filter((comment) => !give(comment));
  // The scanner passes over the macro, and gives the comment to the declaration below.
  for (const symbol of reading.symbols) {
    const isBelowMacro = symbol.doc && symbol.doc.loc.end.line + 1 < symbol.loc.start.line;
    if (isBelowMacro && give(symbol.doc)) delete symbol.doc;
  }
  const documented = opened.filter(({ doc }) => doc);
  if (documented.length > 0) reading.symbols = [...reading.symbols, ...documented].sort(inSourceOrder);
}
