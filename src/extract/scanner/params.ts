import type { Param } from '../../model/docs.js';
import { part, topLevel, type Masked } from './code.js';
import type { Row } from './row.js';

const notAParam = /^(?:void|[*/])$/;
const leadingWords =
  /^(?:(?:@[\w.]+(?:\([^()]*\))?|val|var|mut|const|out|vararg|final|required|implicit|private|protected|public|override|noinline|crossinline|in|inout|variadic) (?=[\w@$]))+/i;
const name = /[$@]?[\p{L}_][\p{L}\p{N}_.-]*|\.\.\./gu;

/** Reads a parameter list that has lost its parentheses. */
export function readParams(list: Masked, { paramOrder: order, receiver }: Partial<Row> = {}): Param[] {
  return splitAt(list, /[,;]/).flatMap((written, at) => {
    if (at === 0 && receiver?.test(written.mask)) return [];
    // Dart's `{named}` and `[optional]` groups.
    if (order === 'type-first' && /^\{.*\}$|^\[.*\]$/.test(written.mask) && !/^.[[{]/.test(written.mask)) {
      const grouped = splitAt(part(written, 1, written.mask.length - 1), ',');
      return grouped.flatMap((param) => readParam(param, order, !param.mask.startsWith('required ')));
    }
    return readParam(written, order, false);
  });
}

/** Splits at a separator outside all brackets, and drops the empty parts. */
export function splitAt(code: Masked, separator: string | RegExp): Masked[] {
  let start = 0;
  return topLevel(code.mask)
    .split(separator)
    .map(({ length }) => part(code, start, (start += length + 1) - 1))
    .filter(({ mask }) => mask !== '');
}

function readParam(written: Masked, order: Row['paramOrder'], optional: boolean): Param[] {
  if (notAParam.test(written.mask)) return [];
  const outer = topLevel(written.mask);
  // Sass and Less give a default after a colon.
  const equals = /:?=(?!>)| default /i.exec(outer) ?? (/^[$@][\w-]+:/.test(outer) ? /:/.exec(outer) : null);
  const declared = part(written, 0, equals?.index);
  const value = equals ? part(written, equals.index + equals[0].length).text : undefined;
  const rest = /\.\.\.|^\*|^(?:vararg|params|variadic) /i.test(declared.mask);
  const param = order === 'type-first' ? typeFirst(declared) : nameFirst(declared);
  return [
    {
      name: param.name,
      ...(param.type && { type: param.type }),
      ...((optional || value !== undefined) && { optional: true }),
      ...(rest && { rest }),
      ...(value !== undefined && { default: value }),
    },
  ];
}

/** `name`, `name type`, `name: type`, or `label name: type`. */
function nameFirst(declared: Masked): Param {
  const { text, mask } = part(declared, leadingWords.exec(declared.mask)?.[0].length ?? 0);
  const colon = topLevel(mask).indexOf(':');
  const end = colon === -1 ? mask.indexOf(' ') : colon;
  const words = (end === -1 ? text : text.slice(0, end)).trim().split(' ');
  const bare = (words.at(-1) ?? '').replace(/^(?:\*{1,2}|\.\.\.)(?=.)|(?<=.)\.\.\.$/, '');
  return { name: bare, type: end === -1 ? '' : text.slice(end + 1).trim() };
}

/** `type name`, where the name may be wrapped as in `int (*name)(void)` or `int name[]`. */
function typeFirst({ text, mask }: Masked): Param {
  const pointer = /(?<=\([*&^] ?)\w+/.exec(mask);
  const outer = topLevel(mask).replace(/(?<=[[(<])_+|\.\.\./g, (run) => ' '.repeat(run.length));
  const found = pointer ?? [...outer.matchAll(name)].at(-1);
  if (!found) return { name: text };
  const type = text.slice(0, found.index) + text.slice(found.index + found[0].length);
  return {
    name: found[0].replace(/^(?:this\.|super\.|\$)/, ''),
    type: type.replace(/^(?:(?:final|required|params|@[\w.]+) )+/, '').trim(),
  };
}
