import type { LanguageSpec } from '../spec.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

/** Dart. */
export const language: LanguageSpec = { syntax, rules: { capitalizesTypes: true, modules } };
