import { expect } from 'chai';
import { readCatalog } from '../../src/catalog/index.ts';

/** Reads `{ path: text }`, or one Swift text. The root is `menu` unless the options name another. */
export function read(files, options = {}) {
  const named = typeof files === 'string' ? { 'Menu.swift': files } : files;
  const list = Object.entries(named).map(([path, contents]) => ({ path, contents }));
  const { catalog, diagnostics } = readCatalog(list, { root: 'menu', ...options });
  return {
    sections: catalog?.sections,
    items: catalog?.sections.flatMap(({ items }) => items),
    outline: catalog && outlineOf(catalog.sections),
    problems: diagnostics.map(({ code, path, line }) => `${path}:${line} ${code}`),
    messages: diagnostics.map(({ message }) => message),
  };
}

/** A catalog that gives no diagnostic, on one line: `Section(Item if FLAG, Submenu(Item))`. */
export function outline(files, options) {
  const result = read(files, options);
  expect(result.messages).to.deep.equal([]);
  return result.outline;
}

function outlineOf(entries) {
  const line = ({ name, condition, items }) =>
    name + (condition ? ` if ${condition}` : '') + (items.length > 0 ? `(${outlineOf(items)})` : '');
  return entries.map(line).join(', ');
}
