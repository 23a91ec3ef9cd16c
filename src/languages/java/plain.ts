/**
 * Reads the plain types, methods and fields that make up most Java. It gives what the grammar would give,
 * without its native calls, and leaves to the grammar all that it is not sure of.
 * @module
 */
import type { Context, Declaration, Parameter } from '../../extract/grammars/contract.js';
import { wordSet } from '../../model/collections.js';
import { pattern } from '../../text/pattern.js';

/** The keywords that may lead a declaration. */
export const modifiers = [
  ...wordSet(`
    public protected private static final abstract default sealed non-sealed synchronized native transient volatile
    strictfp`),
];

const keywords = [...modifiers, ...wordSet('class interface enum record new return throw throws this')];
const name = pattern()`(?!(?:${keywords.join('|')})(?![\w$]))[A-Za-z_$][\w$]*`;

/** Type arguments such as `<K, List<V>>`, nested up to a depth. */
function typeArgumentsOf(depth: number): RegExp {
  const character = /[\w$.?,&[\]]| (?! )/;
  return depth > 1
    ? pattern()`<(?:${character}|${typeArgumentsOf(depth - 1)})*>`
    : pattern()`<${character}*>`;
}

const typeArguments = typeArgumentsOf(4);
const type = pattern()`${name}(?:\.${name})*${typeArguments}?(?:\[\])*`;
const leadingModifiers = pattern()`^(?:(?:${modifiers.join('|')})\s+)*`;

const throwsClause = /throws\s[\w$.,\s]+/;
/** The walker has emptied the braces of a body. */
const bodyOrSemicolon = /\{\};?|;/;
/** Its groups are the return type, which a constructor lacks, the name and the parameters. */
const method = pattern()`${leadingModifiers}(?:${typeArguments}\s*)?(?:(${type})\s+)?(${name})\s*\(([^()]*)\)\s*${throwsClause}?${bodyOrSemicolon}$`;

/** Its groups are the type, the dots of a variable number of arguments, and the name. */
const parameter = pattern('y')`\s*(?:final\s+)?(${type})(?:\s*(\.\.\.)\s*|\s+)(${name})\s*(?:,|$)`;

const typeList = pattern()`${type}(?:\s*,\s*${type})*`;
const [extendsClause, implementsClause, permitsClause] = ['extends', 'implements', 'permits'].map(
  (keyword) => pattern()`\s+${keyword}\s+(${typeList})`,
) as [RegExp, RegExp, RegExp];
const parentClauses = pattern()`${extendsClause}?${implementsClause}?${permitsClause}?`;
/** Its groups are the keyword, the name, and the lists after `extends` and `implements`. */
const typeHead = pattern()`${leadingModifiers}(class|interface|enum)\s+(${name})${typeArguments}?${parentClauses}\s*\{\};?$`;
const everyType = new RegExp(type, 'g');

/** Parentheses, with up to one level of others inside them. */
const parentheses = /\((?:[^()]|\([^()]*\))*\)/;
/** A comma outside all parentheses may start a second variable. */
const plainValue = pattern()`(?=\S)(?:[^,(]|${parentheses})+`;
/** Its groups are the type, the name and the value. */
const field = pattern()`${leadingModifiers}(${type})\s+(${name})\s*(?:=\s*(${plainValue}))?;$`;

/** Declares a method, or a constructor if there is no return type. */
export function declareMethod(name: Declaration['name'], returns: string, params: Parameter[]): Declaration {
  return {
    kind: returns ? 'function' : 'constructor',
    name,
    params,
    returns: returns === 'void' ? '' : returns,
  };
}

/** A field is a constant if it is `static final`, which those of an interface are without saying so. */
export function fieldKind({ modifiers, parent }: Pick<Context, 'modifiers' | 'parent'>): Declaration['kind'] {
  const isConstant =
    (modifiers.includes('static') && modifiers.includes('final')) ||
    parent?.kind === 'interface' ||
    parent?.kind === 'annotation';
  return isConstant ? 'constant' : 'variable';
}

/** What the plain head of a class, an interface or an enum declares, without the frame of its members. */
export function readPlainType({ code }: Context): Declaration | undefined {
  const [, kind, name, extended = '', implemented = ''] = typeHead.exec(code) ?? [];
  if (!name) return undefined;
  return {
    kind: kind as Declaration['kind'],
    name,
    extends: extended.match(everyType) ?? [],
    implements: implemented.match(everyType) ?? [],
  };
}

/** What a plain method or field declares. It gives nothing for any other statement. */
export function readPlainMember(context: Context): Declaration | undefined {
  const match = method.exec(context.code);
  if (!match) return readPlainField(context);
  const [, returns = '', name, list = ''] = match;
  const params = readPlainParams(list);
  return params && declareMethod(name, returns, params);
}

function readPlainField(context: Context): Declaration | undefined {
  const { code } = context;
  const [, type, name, value] = field.exec(code) ?? [];
  if (!name) return undefined;
  // The value ends at the semicolon, which is the last character.
  const start = code.length - 1 - (value?.length ?? 0);
  const span = value ? { start, end: start + value.trimEnd().length } : undefined;
  return { kind: fieldKind(context), name, type, value: span };
}

function readPlainParams(list: string): Parameter[] | undefined {
  const params: Parameter[] = [];
  parameter.lastIndex = 0;
  while (parameter.lastIndex < list.length) {
    const match = parameter.exec(list);
    if (!match) return undefined;
    const [, type, dots, name] = match;
    params.push({ name, type, rest: dots !== undefined });
  }
  return params;
}
