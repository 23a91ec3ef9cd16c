import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { rewriteIncluded } from './rustdoc.js';
import { syntax } from './syntax.js';

/** Rust. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: { compatibility, modules, memberSeparator: '::', rewriteIncluded },
};
