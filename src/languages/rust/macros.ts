/**
 * Gives Rust's macros the place and the name under which their users know them.
 * @module
 */
import type { Reading } from '../../extract/language.js';
import type { Masked } from '../../extract/scanner/code.js';
import { walkSymbols } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';

const procMacroAttribute = /#\[proc_macro(?:_attribute\]|_derive\(\s*(\w+)|\])/;
/** The attribute of a procedural macro, any others after it, and the name of its function. */
const procMacro = pattern('g')`${procMacroAttribute}[^{};]{0,20000}?\bfn\s+(\w+)`;

/** Moves each exported `macro_rules!` to the root of its crate, and makes macros of the functions that are ones. */
export function placeMacros(reading: Reading, { mask }: Masked): void {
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
