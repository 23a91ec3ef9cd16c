/**
 * Reads the namespaces and the `using` directives of a C# file, and the receivers of its extension methods.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import { flatten, type Code } from '../../extract/scanner/code.js';
import type { Row } from '../../extract/scanner/row.js';
import type { Source } from '../../extract/source.js';
import { arityOf, nameWithArity } from '../../model/arity.js';
import { appendTo } from '../../model/collections.js';
import type { Binding, DocSymbol } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { walkSymbols } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import {
  assignNamespaces,
  importOf,
  statementsIn,
  wildcardOf,
  type NamespaceChange,
} from '../package-statements.js';

/** The `scope` of a `global using`, which holds in every file of its project, is the global namespace. */
export const everyFile = '';

const attributes: Row = { skip: /\[/y };
const qualifiedName = /[\p{L}\p{N}_.@]+/u;
const namespaceHead = pattern('u')`^namespace (${qualifiedName})$`;
const usingKeywords = /(?<global>global )?using (?:static |unsafe )*/;
const usingDirective = pattern(
  'u',
)`^${usingKeywords}(?:(?<alias>\w+) ?= ?)?(?:\w+::)?(?<name>${qualifiedName})(?:<.*>)?$`;

/** No namespace and no `using` directive is longer. */
const longestDirective = 500;

/** Adds the namespaces, the imports and the receivers, and tells apart the types of one name. */
export function completeReading(reading: Reading, code: Code, source: Source): void {
  const imports: Binding[] = [];
  const changes: NamespaceChange[] = [];
  // Without the grammar, a namespace with a body is a symbol, and holds its declarations itself.
  const hasBlocks = reading.symbols.some(({ kind, members }) => kind === 'namespace' && members);

  const readBody = (body: Span, outer: readonly string[]): void => {
    for (const { start, end, stop, block } of statementsIn(code, body, attributes)) {
      if (end - start > longestDirective) continue;
      const head = flatten(code, { start, end }).mask;
      const name = namespaceHead.exec(head)?.[1]?.replaceAll('@', '');
      if (!name) {
        imports.push(...readUsing(head));
        continue;
      }
      changes.push({ offset: end, namespace: [...outer, name].join('.') });
      if (!block) continue;
      if (outer.length < limits.memberDepth) readBody(block, [...outer, name]);
      changes.push({ offset: stop, namespace: outer.join('.') });
    }
  };
  readBody({ start: 0, end: code.mask.length }, []);

  assignNamespaces(reading, hasBlocks ? [] : changes, source);
  reading.imports = imports;
  renameByArity(reading.symbols);
  walkSymbols(reading.symbols, (symbol) => {
    if (symbol.members) renameByArity(symbol.members);
    const receiver = receiverOf(symbol);
    if (receiver) symbol.receiver = receiver;
  });
}

function readUsing(head: string): Binding[] {
  const { global, alias, name } = usingDirective.exec(head)?.groups ?? {};
  if (!name) return [];
  const qualified = name.replaceAll('@', '');
  const binding = alias ? importOf(qualified, '.', alias) : wildcardOf(qualified);
  return [global ? { ...binding, scope: everyFile } : binding];
}

/** The start of a list of parameters whose first has `this`, perhaps after an attribute. */
const thisParameter = /\( ?(?:\[[^\]]*\] ?)?(?:(?:ref|in|scoped) )?this /;

/** The type of the first parameter of an extension method. */
function receiverOf({ kind, signature, params }: DocSymbol): string | undefined {
  if (kind !== 'method' || !thisParameter.test(signature)) return undefined;
  return params?.[0]?.type?.replace(/^(?:(?:this|ref|in|scoped) )+/, '');
}

const typeKinds = new Set(['class', 'struct', 'interface', 'type']);

/**
 * `Box` and `Box<T>` are two types. A declaration is found by its name, so where one list has both, the one with more
 * type parameters is named as C# names it without them: `Box<>`.
 */
function renameByArity(symbols: readonly DocSymbol[]): void {
  const typesByName = new Map<string, DocSymbol[]>();
  for (const symbol of symbols) {
    if (typeKinds.has(symbol.kind)) appendTo(typesByName, `${symbol.namespace} ${symbol.name}`, symbol);
  }
  for (const types of typesByName.values()) {
    if (types.length === 1) continue;
    const arities = types.map(arityOf);
    const lowest = arities.reduce((a, b) => Math.min(a, b));
    for (const [at, type] of types.entries()) {
      if (arities[at] !== lowest) type.name = nameWithArity(type.name, arities[at] ?? 0);
    }
  }
}
