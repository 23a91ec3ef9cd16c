import type { SgNode } from '@ast-grep/napi';
import type { Context, Frame, Grammar, Maybe, Parameter, Rule } from '../../extract/grammars/contract.js';
import { adoptExtensions } from '../../extract/grammars/extensions.js';
import { childAfter, childOf, childrenOf, kindOf, siblingAfter } from '../../extract/grammars/nodes.js';
import { wordSet } from '../../model/collections.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import { anyOf } from '../../text/pattern.js';
import { spacesFor } from '../common-syntax.js';
import { syntax } from './syntax.js';

/** An enum's body takes all that a class's or a struct's does, and cases too. */
const typeBody: Frame = { around: ['enum _{\n', '}'], list: 'enum_class_body' };
const protocolBody: Frame = { around: ['protocol _{\n', '}'], list: 'protocol_body', access: 'public' };

/** A name without the backticks that let a keyword be one. */
function nameOf(node: Maybe, { text }: Context): string {
  return text(node).replaceAll('`', '');
}

/** How many of a type's parents it extends. It implements the others. */
function countExtended(keyword: string, parents: readonly SgNode[]): number {
  if (keyword === 'protocol') return parents.length;
  // Only a class's first parent can be a class, and the syntax does not tell whether it is.
  return keyword === 'class' ? 1 : 0;
}

const readType: Rule = (node, { modifiers }) => {
  const keyword = node.field('declaration_kind')?.text() ?? 'class';
  const kind = (keyword === 'actor' ? 'class' : keyword) as SymbolKind;
  const parents = childrenOf(node, 'inheritance_specifier');
  const inherited = countExtended(keyword, parents);
  // The members of a `public extension` are public without saying so.
  const access = kind === 'extension' ? modifiers.find((word) => /public|private/.test(word)) : undefined;
  return {
    kind,
    name: node.field('name'),
    exported: kind === 'extension' || undefined,
    members: kind === 'protocol' ? protocolBody : { ...typeBody, access },
    extends: parents.slice(0, inherited),
    implements: parents.slice(inherited),
  };
};

/** Makes the rule for something with parameters. `name` is for those that are named by a keyword, as `init` is. */
const callableRule =
  (kind: SymbolKind, name?: string): Rule =>
  (node, context) => ({
    kind,
    name: name ?? nameOf(childAfter(node, 'func') ?? childOf(node, 'simple_identifier'), context),
    modifiers: staticModifier(context),
    params: readParams(node, context),
    returns: childAfter(node, '->'),
    signature: (written) => written + requiredAccessors(context),
  });

/** The type after a parameter's colon, and the dots of a variadic one. */
const typeAndDots = /:\s*(.*?)(\.\.\.)?$/;

function readParams(owner: SgNode, context: Context): Parameter[] {
  return childrenOf(owner, 'parameter').map((node) => {
    const [, type = '', dots] = typeAndDots.exec(context.text(node)) ?? [];
    const name = nameOf(node.field('name'), context);
    return { node, name, type, value: siblingAfter(node, '='), rest: dots !== undefined };
  });
}

/** Before a member, `class` means `static`. */
function staticModifier({ code }: Context): string[] {
  return /^[\w\s()]*?\bclass\s/.test(code) ? ['static'] : [];
}

/** A protocol's `{ get set }` is part of the signature. */
function requiredAccessors({ parent, block }: Context): string {
  return parent?.kind === 'protocol' && block ? ` { ${block.trim().split(/\s+/).join(' ')} }` : '';
}

/** One statement may declare several properties, as `var x = 0, y = 0` does. */
const readProperties: Rule = (node, context) =>
  childrenOf(node, 'pattern').map((binding) => {
    const next = binding.next();
    const annotation = kindOf(next) === 'type_annotation' ? next : undefined;
    // The grammar takes the braces of `didSet` for a closure that is part of the value.
    const hasObservers = /^\s*(?:will|did)Set\b/.test(context.block);
    return {
      kind: !context.parent && /\blet\s/.test(context.code) ? 'constant' : 'variable',
      name: nameOf(childOf(binding, 'simple_identifier'), context),
      modifiers: staticModifier(context),
      type: context.text(annotation).slice(':'.length).trim(),
      value: hasObservers ? undefined : siblingAfter(annotation ?? binding, '='),
      signature: (written) => written + requiredAccessors(context),
    };
  });

const readAlias: Rule = (node) => ({ kind: 'type', name: node.field('name') });

const newerKeyword = /\bnonisolated\(\w+\)|\bsending(?= )/;
/** The `(ParseError)` of `throws(ParseError)`. */
const thrownType = /(?<=\bthrows)\([^()]*\)/;
const suppressedProtocol = /~(?=Copyable|Escapable)/;
const unknownToGrammar = anyOf([newerKeyword, thrownType, suppressedProtocol], 'g');

/** Blanks the syntax that the grammar lacks. It also wants a body for each function, where a module interface has none. */
function respell(code: string, parent: DocSymbol | undefined): string {
  const known = code.replace(unknownToGrammar, spacesFor);
  const isFunction = /\b(?:func|init|subscript)\b/.test(code) && !/\b(?:let|var|case)\s/.test(code);
  const lacksBody = isFunction && parent?.kind !== 'protocol' && !/\};?$/.test(code);
  return lacksBody ? `${known}{}` : known;
}

const modifierKeywords = wordSet(`
  public open package internal private fileprivate static final override required convenience mutating
  nonmutating lazy weak unowned indirect optional dynamic nonisolated prefix postfix`);

/** Swift. What is `public` or `open` is exported. */
export const grammar: Grammar = {
  name: 'swift',
  bodyOf: (kind) => (kind === 'protocol' ? protocolBody : typeBody),
  row: syntax,
  ignored: /^import\s/,
  modifiers: [...modifierKeywords],
  exported: (_, modifiers) => modifiers.includes('public') || modifiers.includes('open'),
  respell,
  // A constraint holds for an extension's own members only, so that extension stays. So does a hidden one.
  finish: (symbols) =>
    adoptExtensions(symbols, ({ signature, exported }) => !exported || /\bwhere\b/.test(signature)),
  rules: {
    class_declaration: readType,
    protocol_declaration: readType,
    function_declaration: callableRule('function'),
    protocol_function_declaration: callableRule('function'),
    init_declaration: callableRule('constructor', 'init'),
    deinit_declaration: callableRule('function', 'deinit'),
    subscript_declaration: callableRule('function', 'subscript'),
    macro_declaration: callableRule('macro'),
    operator_declaration: (node) => ({
      kind: 'function',
      name: childAfter(node, 'operator'),
      exported: true,
    }),
    property_declaration: readProperties,
    protocol_property_declaration: readProperties,
    precedence_group_declaration: (node) => ({
      kind: 'type',
      name: childOf(node, 'simple_identifier'),
      exported: true,
    }),
    typealias_declaration: readAlias,
    associatedtype_declaration: readAlias,
    enum_entry: (node, context) =>
      node.fieldChildren('name').map((name) => ({
        kind: 'enum-member',
        name: nameOf(name, context),
        type: kindOf(name.next()) === 'enum_type_parameters' ? name.next() : undefined,
        value: siblingAfter(name, '='),
        exported: true,
      })),
  },
};
