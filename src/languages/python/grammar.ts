import type { SgNode } from '@ast-grep/napi';
import type { Context, Grammar, Parameter, Rule } from '../../extract/grammars/contract.js';
import { childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import { areOverloads } from '../../extract/overloads.js';
import type { Masked } from '../../extract/scanner/code.js';
import type { DocSymbol } from '../../model/docs.js';
import { syntax } from './syntax.js';

const decorators = {
  staticmethod: 'static',
  classmethod: 'classmethod',
  abstractmethod: 'abstract',
  overload: 'overload',
};

const definition: Rule = (node, context) => {
  const { annotations, parent, text } = context;
  const has = (name: string): boolean => annotations !== '' && new RegExp(`[@.]${name}\\b`).test(annotations);
  const name = text(node.field('name'));
  const modifiers = Object.entries(decorators).flatMap(([decorator, modifier]) =>
    has(decorator) ? modifier : [],
  );
  const shared = { name, modifiers, body: node.field('body') };
  if (has('\\w*property')) return { ...shared, kind: 'variable', type: node.field('return_type') };

  const all = childrenOf(node.field('parameters')).flatMap((param) => readParam(param, context));
  const params = parent && !has('staticmethod') && !all[0]?.rest ? all.slice(1) : all;
  const returns = text(node.field('return_type'));
  if (has('(?:setter|deleter)')) return { ...shared, kind: 'accessor', params, ifDocumented: true };
  const kind = parent && name === '__init__' ? 'constructor' : 'function';
  return { ...shared, kind, params, returns: returns === 'None' ? '' : returns };
};

function readParam(node: SgNode, { text }: Context): Parameter[] {
  const [, stars, name] = /^(\**)\s*([^\s*/:=]+)/.exec(text(node)) ?? [];
  return name
    ? [{ node, name, type: node.field('type'), value: node.field('value'), rest: stars !== '' }]
    : [];
}

const assignment: Rule = (statement, { text, parent }) => {
  const node = statement.child(0);
  const target = kindOf(node) === 'assignment' ? node?.field('left') : undefined;
  if (!node || kindOf(target) !== 'identifier') return undefined;
  const name = text(target);
  const kind = parent?.kind === 'enum' ? 'enum-member' : /^[^a-z]+$/.test(name) ? 'constant' : 'variable';
  return {
    kind,
    name,
    type: node.field('type'),
    value: node.field('right'),
    ifDocumented: name.startsWith('_'),
  };
};

/** Applies `__all__`. */
function finish(symbols: DocSymbol[], { text, mask }: Masked): DocSymbol[] {
  const lists = [
    ...mask.matchAll(/^[ \t]*__all__\b[^=([\n]*(?:\[\w*\] *)?=? *(?:\\\s+)?(?:[[(][^\])]*)?.*/gm),
  ];
  const names = lists.flatMap(({ 0: list, index }) =>
    [...list.matchAll(/"+/g)].flatMap(
      (quoted) =>
        text.slice(index + quoted.index, index + quoted.index + quoted[0].length).match(/[\p{L}\p{N}_]+/gu) ??
        [],
    ),
  );
  const listed = new Set(names);
  if (listed.size > 0) for (const symbol of symbols) symbol.exported = listed.has(symbol.name);
  return tidy(symbols);
}

/** Drops assignments to a name that is already known, and hides the implementation behind `@overload`s. */
function tidy(symbols: readonly DocSymbol[]): DocSymbol[] {
  const seen = new Set<string>();
  let firstOverload: DocSymbol | undefined;
  return symbols.filter((symbol) => {
    if (symbol.members) symbol.members = tidy(symbol.members);
    const isRepeated = seen.has(symbol.name) && !symbol.doc && !symbol.params && !symbol.members;
    seen.add(symbol.name);
    const first = firstOverload && areOverloads(firstOverload, symbol) ? firstOverload : undefined;
    firstOverload = symbol.modifiers?.includes('overload') ? (first ?? symbol) : undefined;
    if (!first || firstOverload) return !isRepeated;
    if (symbol.doc) first.overview = symbol.doc;
    return false;
  });
}

/** Python. What `__all__` lists is exported, or without one all that has no leading underscore. */
export const grammar: Grammar = {
  name: 'python',
  row: syntax,
  bodyOf: () => ({}),
  // Only definitions and assignments are of interest.
  ignored: /^(?!(?:async|def|class|type)\s|[^\s.,([=:"]+\s*[:=])/,
  group: (head, outer) =>
    /^(?:if|elif|else|try|except|finally|with)\b/.test(head) && !/^if __name__ *==/.test(head)
      ? outer
      : undefined,
  modifiers: ['async'],
  exported: (name) => !name.startsWith('_') || name.endsWith('__'),
  respell: (code) =>
    (code.endsWith(':') ? `${code}...` : code).replace(/(?<![\w"])[a-zA-Z]{1,2}(?="")/g, (prefix) =>
      'r'.repeat(prefix.length),
    ),
  finish,
  rules: {
    function_definition: definition,
    class_definition(node, { text }) {
      const parents = childrenOf(node.field('superclasses')).filter(
        (parent) => kindOf(parent) !== 'keyword_argument',
      );
      const isEnum = parents.some((parent) => /^(?:enum\.)?(?:Int|Str)?(?:Enum|Flag)$/.test(text(parent)));
      const kind = isEnum ? 'enum' : 'class';
      return { kind, name: node.field('name'), extends: parents, members: {}, body: node.field('body') };
    },
    expression_statement: assignment,
    type_alias_statement: (node, { text }) => ({
      kind: 'type',
      name: text(node.field('left')).split('[')[0],
    }),
  },
};
