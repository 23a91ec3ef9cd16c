/**
 * Reads what a C++ file says about namespaces: `using`, aliases, inline namespaces, and the macros that open one.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import { matchAt } from '../../extract/scanner/statements.js';
import type { Source } from '../../extract/source.js';
import type { Binding, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { wildcardOf } from '../package-statements.js';
import { isHeader } from './headers.js';
import { documentNamespaces, namespaceMacro, readNamespaceMacros } from './namespace-macros.js';

const usingStatement = /\busing\s+(?<isDirective>namespace\s+)?(?<used>[\w:]+)\s*;/;
const namespaceAlias = /\bnamespace\s+(?<alias>\w+)\s*=\s*(?<aliased>[\w:]+)\s*;/;
/** A macro may follow the name, as in `namespace ink VISIBLE(default) {`. */
const macroAfterName = /\s+\w+(?:\([^()]*\))?/;
const namespaceHead = pattern()`\b(?<isInline>inline\s+)?namespace\s+(?<name>[\w:]+)${macroAfterName}?\s*\{`;
const linkageHead = /\bextern\s*"+\s*\{/;
const otherBrace = /(?<brace>\{)/;
const landmark = anyOf(
  [usingStatement, namespaceAlias, namespaceHead, linkageHead, otherBrace, namespaceMacro],
  'gm',
);

/** The state of the pass through one file. */
interface Pass {
  source: Source;
  imports: Binding[];
  reexports: Binding[];
  /** The namespace blocks around the current place, outermost first. */
  blocks: { name: string; end: number }[];
  /** The macros that have opened a namespace around the current place, outermost first. */
  macros: string[];
  /** For each line on which a macro opens or closes a namespace, the namespace below that line. */
  regions: { line: number; namespace: string }[];
  /** The namespaces that macros open, as symbols. Only those with a comment are kept. */
  opened: DocSymbol[];
}

type Groups = Partial<Record<string, string>>;

/** Adds a file's imports and re-exports to its reading, and a `namespace` to what stands between two macros. */
export function readNamespaces(reading: Reading, { mask, text, partners }: Code, source: Source): void {
  if (!/namespace|using|NAMESPACE|_NS|NS_/.test(mask)) return;
  const imports = readNamespaceMacros(text);
  const pass: Pass = { source, imports, reexports: [], blocks: [], macros: [], regions: [], opened: [] };

  let match = matchAt(landmark, mask, 0);
  while (match) {
    const { index, groups = {} } = match;
    const end = index + match[0].length;
    const closer = partners.get(end - 1) ?? end;
    while ((pass.blocks.at(-1)?.end ?? Infinity) < index) pass.blocks.pop();

    if (groups.macro) passMacro(pass, groups, { start: index, end });
    else if (groups.name) enterBlock(pass, groups, index, closer);
    else if (groups.used) addUsing(pass, groups, index);
    else if (groups.alias)
      imports.push({ name: groups.alias, original: '*', from: groups.aliased, ...scopeOf(pass) });
    // The bodies of classes and functions are passed over.
    match = matchAt(landmark, mask, groups.brace ? closer : end);
  }

  for (const symbol of reading.symbols) {
    const namespace = pass.regions.findLast(({ line }) => line <= symbol.loc.start.line)?.namespace;
    if (namespace) symbol.namespace = namespace;
  }
  documentNamespaces(reading, pass.opened, source.tags);
  reading.imports = imports;
  reading.reexports = pass.reexports;
}

/** Inside a block, such a macro opens an inline namespace for a version, which users do not write. */
function passMacro(pass: Pass, { macro = '', direction, argument }: Groups, span: Span): void {
  if (pass.blocks.length > 0) return;
  const loc = pass.source.locate(span);
  if (direction === 'END' || direction === 'CLOSE') {
    pass.macros.pop();
  } else {
    const name = argument || macro;
    const signature = pass.source.text.slice(span.start, span.end);
    const outer = pass.macros.length > 0 && { namespace: pass.macros.join('::') };
    pass.opened.push({ name, kind: 'namespace', signature, exported: true, ...outer, loc });
    pass.macros.push(name);
  }
  pass.regions.push({ line: loc.start.line, namespace: pass.macros.join('::') });
}

/** The namespace around an inline one has all its names. */
function enterBlock(pass: Pass, { name = '', isInline }: Groups, start: number, end: number): void {
  if (isInline) {
    const { line } = pass.source.position(start);
    pass.reexports.push({ ...wildcardOf(name), ...scopeOf(pass), line });
  }
  pass.blocks.push({ name, end });
}

/** In a namespace of a header, `using detail::pen;` makes `pen` public. `using std::swap;` is only for the code there. */
function addUsing(pass: Pass, { used = '', isDirective }: Groups, offset: number): void {
  const place = scopeOf(pass);
  if (isDirective) {
    pass.imports.push({ ...wildcardOf(used), ...place });
    return;
  }
  const [, from, name] = /^(.*::)(\w+)$/.exec(used) ?? [];
  if (!from || !name) return;
  const binding = { name, original: name, from: from.replace(/(?<=.)::$/, ''), ...place };
  const isReexport = place.scope !== undefined && isHeader(pass.source.path) && !/^(?:::)?std::/.test(used);
  if (isReexport) pass.reexports.push({ ...binding, line: pass.source.position(offset).line });
  else pass.imports.push(binding);
}

function scopeOf({ blocks, macros }: Pass): Pick<Binding, 'scope'> {
  const scope = blocks.map(({ name }) => name).join('.') || macros.join('::');
  return scope ? { scope } : {};
}
