/**
 * Reads the plain methods and fields that make up most Java. It gives what the grammar would give,
 * without its native calls, and leaves to the grammar all that it is not sure of.
 * @module
 */
import type { Context, Declaration, Parameter } from '../../extract/grammars/contract.js';

/** The keywords that may lead a declaration. */
export const modifiers =
  'public protected private static final abstract default sealed non-sealed synchronized native transient volatile strictfp'.split(
    ' ',
  );

const keywords = [...modifiers, ...'class interface enum record new return throw throws this'.split(' ')];
const name = String.raw`(?!(?:${keywords.join('|')})(?![\w$]))[A-Za-z_$][\w$]*`;
const typeArguments = (depth: number): string =>
  String.raw`<(?:[\w$.?,&[\]]| (?! )${depth > 1 ? `|${typeArguments(depth - 1)}` : ''})*>`;
const type = String.raw`${name}(?:\.${name})*(?:${typeArguments(4)})?(?:\[\])*`;
const lead = String.raw`^(?:(?:${modifiers.join('|')})\s+)*`;

const method = new RegExp(
  String.raw`${lead}(?:${typeArguments(4)}\s*)?(?:(${type})\s+)?(${name})\s*\(([^()]*)\)\s*(?:throws\s[\w$.,\s]+)?(?:\{\};?|;)$`,
);
const parameter = new RegExp(
  String.raw`\s*(?:final\s+)?(${type})(?:\s*(\.\.\.)\s*|\s+)(${name})\s*(?:,|$)`,
  'y',
);
// A comma outside the value's only parentheses may start a second variable.
const field = new RegExp(
  String.raw`${lead}(${type})\s+(${name})\s*(?:=\s*([^\s,(][^,(]*(?:\([^()]*\)[^,(]*)?))?;$`,
);

/** A method or constructor, by its parts. */
export function callable(name: Declaration['name'], returns: string, params: Parameter[]): Declaration {
  return {
    kind: returns ? 'function' : 'constructor',
    name,
    params,
    returns: returns === 'void' ? '' : returns,
  };
}

/** Whether a field is a constant. */
export function fieldKind({ modifiers, parent }: Pick<Context, 'modifiers' | 'parent'>): Declaration['kind'] {
  const isConstant =
    (modifiers.includes('static') && modifiers.includes('final')) ||
    parent?.kind === 'interface' ||
    parent?.kind === 'annotation';
  return isConstant ? 'constant' : 'variable';
}

/** What a plain member declares. */
export function readPlain(context: Context): Declaration | undefined {
  const { code } = context;
  const called = method.exec(code);
  if (called) {
    const params = plainParams(called[3] as string);
    return params && callable(called[2], called[1] ?? '', params);
  }
  const [, type, name, value] = field.exec(code) ?? [];
  if (!name) return undefined;
  const start = code.length - 1 - (value?.length ?? 0);
  const span = value ? { start, end: start + value.trimEnd().length } : undefined;
  return { kind: fieldKind(context), name, type, value: span };
}

function plainParams(list: string): Parameter[] | undefined {
  const params: Parameter[] = [];
  for (parameter.lastIndex = 0; parameter.lastIndex < list.length;) {
    const match = parameter.exec(list);
    if (!match) return undefined;
    params.push({ name: match[3], type: match[1], rest: match[2] !== undefined });
  }
  return params;
}
