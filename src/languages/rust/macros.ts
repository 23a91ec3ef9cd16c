/**
 * Gives Rust's macros the place and the name under which their users know them.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { Location } from '../../model/location.js';
import { walkSymbols } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';

const procMacroAttribute = /#\[proc_macro(?:_attribute\]|_derive\(\s*(\w+)|\])/;
/** It stops at the next such attribute, so that no text is searched twice. */
const otherAttributes = /(?:(?!#\[proc_macro)[^{};])*?/;
/** The attribute of a procedural macro, any others after it, and the name of its function. */
const procMacro = pattern('g')`${procMacroAttribute}${otherAttributes}\bfn\s+(\w+)`;

/** Moves each exported `macro_rules!` to the root of its crate, and makes macros of the functions that are ones. */
export function placeMacros(reading: Reading, code: Code, source: Source): void {
  const { mask } = code;
  exportWrappedMacros(reading, code, source);
  const derivedNames = new Map([...mask.matchAll(procMacro)].map(([, derived, name]) => [name, derived]));
  walkSymbols(reading.symbols, (symbol) => {
    const { name, kind, exported, signature, loc } = symbol;
    if (exported && signature.startsWith('macro_rules')) symbol.namespace = 'crate';
    if (kind !== 'function' || !derivedNames.has(name)) return;

    // The function's parameters are streams of tokens, which say nothing to the macro's users.
    symbol.kind = 'macro';
    delete symbol.params;
    delete symbol.returns;
    const derived = derivedNames.get(name);
    if (derived === undefined) return;
    symbol.signature = `#[derive(${derived})]`;
    symbol.modifiers = ['derive'];
    if (exported) reading.reexports?.push({ name: derived, original: name, line: loc.start.line });
  });
}

/** In the body of a macro, `#[macro_export]` above an item that the macro is given. */
const exportOfArgument = /#\[macro_export\]\s*(?:#\[[^\]]{0,200}\]\s*){0,9}\$\w+/;
/** A macro call whose argument is the definition of another macro. */
const wrappedDefinition = /\b(\w+)!\s*\{\s*macro_rules!\s*(\w+)/g;

/**
 * A crate may define a macro twice, for its docs and for its users, and keep the comment and `#[macro_export]` in a
 * macro that wraps both: `doc! { macro_rules! select { … } }`.
 */
function exportWrappedMacros(reading: Reading, { mask, partners }: Code, source: Source): void {
  if (!exportOfArgument.test(mask)) return;
  const bodies = new Map<string | undefined, Location>();
  let end = 0;
  for (const { 0: head, 1: name, index } of mask.matchAll(/\bmacro_rules!\s*(\w+)\s*\{/g)) {
    if (index < end) continue;
    const start = index + head.length - 1;
    end = partners.get(start) ?? start;
    if (exportOfArgument.test(mask.slice(start, end))) bodies.set(name, source.locate({ start, end }));
  }

  const byName = new Map(reading.symbols.toReversed().map((symbol) => [symbol.name, symbol]));
  for (const [, wrapper, name = ''] of mask.matchAll(wrappedDefinition)) {
    const body = bodies.get(wrapper);
    const macro = byName.get(name);
    if (!body || macro?.kind !== 'macro') continue;
    macro.exported = true;
    const at = reading.comments.findIndex(
      ({ loc }) => loc.start.line >= body.start.line && loc.end.line <= body.end.line,
    );
    if (at !== -1 && !macro.doc) [macro.doc] = reading.comments.splice(at, 1);
  }
}
