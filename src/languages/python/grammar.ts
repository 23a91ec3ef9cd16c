import type { SgNode } from '@ast-grep/napi';
import type { Context, Declaration, Frame, Grammar, Parameter } from '../../extract/grammars/contract.js';
import { childrenOf, kindOf } from '../../extract/grammars/nodes.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import { pattern } from '../../text/pattern.js';
import { finish } from './finish.js';
import { isPublicName } from './names.js';
import { syntax } from './syntax.js';

// A decorator may be qualified, as `@abc.abstractmethod` is.
const staticDecorator = /[@.]staticmethod\b/;
const propertyDecorator = /[@.]\w*property\b/;
const accessorDecorator = /[@.](?:setter|deleter)\b/;
const modifierDecorators = [
  { modifier: 'static', decorator: staticDecorator },
  { modifier: 'classmethod', decorator: /[@.]classmethod\b/ },
  { modifier: 'abstract', decorator: /[@.]abstractmethod\b/ },
  { modifier: 'overload', decorator: /[@.]overload\b/ },
];

function readFunction(node: SgNode, context: Context): Declaration {
  const { annotations, parent, text } = context;
  const name = text(node.field('name'));
  const modifiers = modifierDecorators
    .filter(({ decorator }) => decorator.test(annotations))
    .map(({ modifier }) => modifier);
  const shared = { name, modifiers, body: node.field('body') };
  if (propertyDecorator.test(annotations))
    return { ...shared, kind: 'variable', type: node.field('return_type') };

  const written = childrenOf(node.field('parameters')).flatMap((param) => readParam(param, context));
  // A method's first parameter is `self` or `cls`, which callers do not pass.
  const hasReceiver = parent && !staticDecorator.test(annotations) && !written[0]?.rest;
  const params = hasReceiver ? written.slice(1) : written;
  if (accessorDecorator.test(annotations)) return { ...shared, kind: 'accessor', params, ifDocumented: true };

  const kind = parent && name === '__init__' ? 'constructor' : 'function';
  const returns = text(node.field('return_type'));
  return { ...shared, kind, params, returns: returns === 'None' ? '' : returns };
}

/** The stars of `*args` or `**kwargs`, and the name. It does not match the separators `*` and `/`. */
const starsAndName = /^(\**)\s*([^\s*/:=]+)/;

function readParam(node: SgNode, { text }: Context): Parameter[] {
  const [, stars, name] = starsAndName.exec(text(node)) ?? [];
  if (!name) return [];
  return [{ node, name, type: node.field('type'), value: node.field('value'), rest: stars !== '' }];
}

const enumBase = /^(?:enum\.)?(?:Int|Str)?(?:Enum|Flag)$/;

function readClass(node: SgNode, { text }: Context): Declaration {
  // A keyword argument such as `metaclass=ABCMeta` is no base class.
  const bases = childrenOf(node.field('superclasses')).filter((base) => kindOf(base) !== 'keyword_argument');
  const kind = bases.some((base) => enumBase.test(text(base))) ? 'enum' : 'class';
  return { kind, name: node.field('name'), extends: bases, members: {}, body: node.field('body') };
}

/** `a = b = 1` declares both names. */
function readAssignment(statement: SgNode, { text, parent }: Context): Declaration[] {
  const assignments: SgNode[] = [];
  let value = statement.child(0);
  while (value && kindOf(value) === 'assignment') {
    assignments.push(value);
    value = value.field('right');
  }
  return assignments.flatMap((node) => {
    const target = node.field('left');
    if (kindOf(target) !== 'identifier') return [];
    const name = text(target);
    const ifDocumented = name.startsWith('_');
    const type = node.field('type');
    // A field without a value is a required one, so a value that is too long to show must leave a trace.
    const signature = (written: string): string =>
      parent && type && value && written.endsWith(text(type)) && !written.endsWith(text(value))
        ? `${written} = …`
        : written;
    return { kind: kindOfVariable(name, parent), name, type, value, signature, ifDocumented };
  });
}

function kindOfVariable(name: string, parent: DocSymbol | undefined): SymbolKind {
  if (parent?.kind === 'enum') return 'enum-member';
  return /^[^a-z]+$/.test(name) ? 'constant' : 'variable';
}

/** What is defined inside `if` or `try` belongs to the code around it, unless it runs only as a script. */
function group(head: string, outer: Frame): Frame | undefined {
  const isControlFlow = /^(?:if|elif|else|try|except|finally|with)\b/.test(head);
  return isControlFlow && !/^if __name__ *==/.test(head) ? outer : undefined;
}

/** The `f` or `rb` before a string, which the walker has emptied. */
const stringPrefix = /(?<![\w"])[a-zA-Z]{1,2}(?="")/g;

/** Gives the head of a definition a body, and turns the prefix of every string into that of a raw one. */
function respell(code: string): string {
  const withBody = code.endsWith(':') ? `${code}...` : code;
  return withBody.replace(stringPrefix, (prefix) => 'r'.repeat(prefix.length));
}

const definitionStart = /(?:async|def|class|type)\s/;
const assignmentStart = /[^\s.,([=:"]+\s*[:=]/;

/** Python. What `__all__` lists is exported, or without one all that has no leading underscore. */
export const grammar: Grammar = {
  name: 'python',
  row: syntax,
  bodyOf: () => ({}),
  ignored: pattern()`^(?!${definitionStart}|${assignmentStart})`,
  group,
  modifiers: ['async'],
  exported: isPublicName,
  respell,
  finish,
  rules: {
    function_definition: readFunction,
    class_definition: readClass,
    expression_statement: readAssignment,
    type_alias_statement: (node, { text }) => ({
      kind: 'type',
      name: text(node.field('left')).split('[')[0],
    }),
  },
};
