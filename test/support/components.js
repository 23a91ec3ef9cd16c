import { parse } from '../../src/index.ts';

/** A prop, an event or a slot as "name?: type = default // text". */
export function briefRow({ name, optional, type, default: value, description }) {
  const code = `${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}${value ? ` = ${value}` : ''}`;
  return description ? `${code} // ${description}` : code;
}

/** One list of a component. A type that gives further entries is "...Type". */
export function briefList(component, list = 'props') {
  const inherits = component.inherits?.[list] ?? [];
  return [...(component[list] ?? []).map(briefRow), ...inherits.map((type) => `...${type}`)];
}

/** The props of each component in a file, by its name. */
export function propsIn(source, path = 'a.tsx') {
  const named = parse(source, { path }).symbols.flatMap((symbol) => [
    [symbol.name, symbol],
    ...(symbol.members ?? []).map((member) => [`${symbol.name}.${member.name}`, member]),
  ]);
  const components = named.filter(([, { component }]) => component);
  return Object.fromEntries(components.map(([name, { component }]) => [name, briefList(component)]));
}
