import { createXmlDialect } from '../../comments/dialects/xml.js';
import type { Dialect } from '../../comments/parse.js';
import { decodeEntities } from '../../platform/entities.js';

/** Reads C#'s XML comments. */
export const csharpDialect: Dialect = createXmlDialect({ codeLanguage: 'csharp', decodeEntities });
