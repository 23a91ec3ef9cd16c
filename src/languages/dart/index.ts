import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

/** Dart. */
export const language: LanguageSpec = { syntax, rules: { compatibility, capitalizesTypes: true, modules } };
