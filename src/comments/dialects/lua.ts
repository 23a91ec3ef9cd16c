import type { Dialect } from '../parse.js';
import { braced, mapTags, mapText } from './lines.js';
import { ref, seeAlso } from './links.js';

const type = String.raw`(?:[^\s(<{|]|\([^()]*\)(?:: ?)?|<[^<>]*>|\{[^{}]*\}| ?\| ?)+`;
const builtIn =
  /^(?:string|number|integer|boolean|table|function|fun|any|nil|userdata|thread)(?:[?|[<(]|\s*$)|^\S*[|<[]/;

/** Reads LDoc, and the annotations of the Lua language server. */
export const luaDialect: Dialect = (lines) => {
  // The language server's `---@param name type` has no space before it, and LDoc's `-- @param name text` has.
  const [first] = lines;
  const annotated = lines.some(
    ({ text, column }) =>
      text.startsWith('@') &&
      column === first?.column &&
      /^@(?:param \S+ \S|return \S)/.test(text) &&
      builtIn.test(text.split(' ', 3)[text.startsWith('@p') ? 2 : 1] ?? ''),
  );
  const typed = new RegExp(`^(${type})\\s*(?:# ?)?`);
  const split = (text: string): [string, string] => {
    const [taken = '', found] = typed.exec(text.slice(0, 500)) ?? [];
    return [braced(found), text.slice(taken.length)];
  };

  const tagged = mapTags(lines, (name, rest) => {
    const [head = '', subject = '', optional] = /^([\w.]+)(\?)?\s*/.exec(rest) ?? [];
    if (annotated && (name === 'param' || name === 'field')) {
      const [given, text] = split(rest.slice(head.length));
      return `@${name === 'param' ? name : 'property'}${given} ${optional ? `[${subject}]` : subject} ${text}`;
    }
    if (name === 'tparam' || name === 'tfield')
      return `@${name === 'tparam' ? 'param' : 'property'}${split(rest).join(' ')}`;
    if (name === 'treturn' || (annotated && name === 'return')) return `@returns${split(rest).join(' ')}`;
    if (name === 'type' && annotated) return `@type${split(rest).join(' ')}`;
    if (/^(?:string|number|int|bool|func|tab)$/.test(name)) return `@param {${name}} ${rest}`;
    if (name === 'see') return `@see ${seeAlso(rest)}`;
    const synonym = {
      field: 'property',
      usage: 'example',
      raise: 'throws',
      local: 'private',
      classmod: 'module',
    }[name as 'field'];
    return typeof synonym === 'string' ? `@${synonym} ${rest}` : undefined;
  });
  return mapText(tagged, (text) =>
    text
      .replace(/^(\s*@\w+)\[opt(?:=[^\]\n]*)?\] (\w+)/gm, '$1 [$2]')
      .replace(/@\{([\w.:]+)(?:\|([^{}]*))?\}/g, (_, target: string, label?: string) => ref(target, label)),
  );
};
