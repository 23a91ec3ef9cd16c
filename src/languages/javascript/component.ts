/**
 * Finds the scripts in a Vue or Svelte component.
 * @module
 */
import { blank } from '../../extract/blank.js';
import type { Framework, SingleFile } from '../../extract/javascript/components/single-file.js';
import type { ScriptCode } from '../../extract/javascript/index.js';
import type { Flavour } from '../../extract/javascript/oxc.js';
import type { Span } from '../../model/location.js';
import { anyOf } from '../../text/pattern.js';

const htmlComment = /<!--[^]*?(?:-->|$)/;
/** A script inside one of these elements is part of the markup, and not the component's own code. */
const containerTag = /<(?<slash>\/?)(?<container>template|svelte:head)(?=[\s>])/;
const scriptTag = /<script(?=[\s>])/;
const markupToken = anyOf([htmlComment, containerTag, scriptTag], 'gi');

/** The rest of a tag after its name. The bounds keep the time linear where tags are never closed. */
const restOfTag = /(?:[^>"']|"[^"]{0,999}"|'[^']{0,999}'){0,999}>/y;
const closingScriptTag = /<\/script\s*>/gi;
/** A `type` attribute that marks a script as data, such as `type="application/json"`. */
const dataType = /\btype=["']?(?!["']|module|text\/(?:java|type)script)/;
/** Svelte's `<script module>`, and the `<script context="module">` of its version 4. */
const moduleAttribute = /\smodule[\s>]|\scontext=["']?module/;

/** The content of a `<script>` element. */
interface ScriptElement extends Span {
  attributes: string;
}

/** A component's scripts as one text. The markup around them becomes spaces, so every offset stays true. */
export function scriptOfComponent(component: string, framework: Framework): ScriptCode {
  const scripts: SingleFile['scripts'] = [];
  const markup: Span[] = [];
  let flavour: Flavour = 'jsx';
  let markupStart = 0;
  for (const { start, end, attributes } of findScripts(component)) {
    if (dataType.test(attributes)) continue;
    flavour = declaredFlavour(attributes) ?? flavour;
    markup.push({ start: markupStart, end: start });
    markupStart = end;
    scripts.push({ start, end, isModule: moduleAttribute.test(attributes) });
  }
  markup.push({ start: markupStart, end: component.length });
  return { code: blank(component, markup), flavour, component: { framework, scripts } };
}

/** The `<script>` elements that are neither in a comment nor in a container. */
function findScripts(component: string): ScriptElement[] {
  const scripts: ScriptElement[] = [];
  let depth = 0;
  markupToken.lastIndex = 0;
  for (let token = markupToken.exec(component); token; token = markupToken.exec(component)) {
    if (token[0].startsWith('<!--')) continue;
    restOfTag.lastIndex = markupToken.lastIndex;
    const attributes = restOfTag.exec(component)?.[0];
    if (attributes === undefined || attributes.endsWith('/>')) continue;
    if (token.groups?.container) {
      depth += token.groups.slash ? -1 : 1;
      continue;
    }

    const start = restOfTag.lastIndex;
    closingScriptTag.lastIndex = start;
    const end = closingScriptTag.exec(component)?.index ?? component.length;
    markupToken.lastIndex = end;
    if (depth <= 0) scripts.push({ start, end, attributes });
  }
  return scripts;
}

function declaredFlavour(attributes: string): Flavour | undefined {
  if (/\blang=["']?tsx/.test(attributes)) return 'tsx';
  return /\blang=["']?(?:ts|typescript)/.test(attributes) ? 'ts' : undefined;
}
