/**
 * Where the globals of JavaScript and the web, TypeScript's utility types and Node's modules are documented.
 * @module
 */
import type { ExternalName } from '../../extract/module-rules.js';
import { wordSet } from '../../model/collections.js';

const mdn = 'https://developer.mozilla.org/docs/Web';

const languageGlobals = wordSet(`
  AggregateError Array ArrayBuffer AsyncDisposableStack AsyncGenerator AsyncGeneratorFunction AsyncIterator Atomics
  BigInt BigInt64Array BigUint64Array Boolean DataView Date DisposableStack Error EvalError FinalizationRegistry
  Float16Array Float32Array Float64Array Function Generator GeneratorFunction Int8Array Int16Array Int32Array Intl
  Iterator JSON Map Math Number Object Promise Proxy RangeError ReferenceError Reflect RegExp Set SharedArrayBuffer
  String Symbol SyntaxError Temporal TypeError TypedArray URIError Uint8Array Uint8ClampedArray Uint16Array Uint32Array
  WeakMap WeakRef WeakSet decodeURI decodeURIComponent encodeURI encodeURIComponent globalThis isFinite isNaN
  parseFloat parseInt
`);

const intlClasses = wordSet(`
  Collator DateTimeFormat DisplayNames DurationFormat ListFormat Locale NumberFormat PluralRules RelativeTimeFormat
  Segmenter
`);

const webInterfaces = wordSet(`
  AbortController AbortSignal Animation AnimationEvent Attr AudioBuffer AudioContext AudioNode Blob BroadcastChannel
  CSSStyleDeclaration CSSStyleSheet CanvasRenderingContext2D ClipboardEvent CloseEvent CompositionEvent Crypto CryptoKey
  CustomEvent DOMException DOMMatrix DOMParser DOMPoint DOMRect DOMRectReadOnly DOMTokenList DataTransfer Document
  DocumentFragment DragEvent Element ErrorEvent Event EventSource EventTarget File FileList FileReader FocusEvent
  FormData HTMLAnchorElement HTMLAudioElement HTMLButtonElement HTMLCanvasElement HTMLCollection HTMLDialogElement
  HTMLDivElement HTMLElement HTMLFormElement HTMLHeadingElement HTMLIFrameElement HTMLImageElement HTMLInputElement
  HTMLLIElement HTMLLabelElement HTMLLinkElement HTMLMediaElement HTMLOListElement HTMLOptionElement
  HTMLParagraphElement HTMLPreElement HTMLScriptElement HTMLSelectElement HTMLSpanElement HTMLStyleElement
  HTMLTableElement HTMLTemplateElement HTMLTextAreaElement HTMLUListElement HTMLVideoElement Headers History IDBDatabase
  ImageBitmap ImageData InputEvent IntersectionObserver IntersectionObserverEntry KeyboardEvent Location MediaQueryList
  MediaStream MessageChannel MessageEvent MessagePort MouseEvent MutationObserver MutationRecord Navigator Node NodeList
  OffscreenCanvas Performance PointerEvent ProgressEvent ReadableStream ReadableStreamDefaultReader Request RequestInit
  ResizeObserver ResizeObserverEntry Response SVGElement SVGSVGElement Selection ServiceWorker ShadowRoot Storage
  SubmitEvent TextDecoder TextEncoder Touch TouchEvent TransformStream TransitionEvent UIEvent URL URLSearchParams
  WebGL2RenderingContext WebGLProgram WebGLRenderingContext WebGLTexture WebSocket WheelEvent Window Worker
  WritableStream XMLHttpRequest console
`);

const windowFunctions = wordSet(`
  atob btoa cancelAnimationFrame clearInterval clearTimeout fetch localStorage queueMicrotask requestAnimationFrame
  sessionStorage setInterval setTimeout structuredClone
`);

/** The names that TypeScript gives to things of the language, each with its page in MDN's reference. */
const typeScriptNames = new Map([
  ['ReadonlyArray', 'Global_Objects/Array'],
  ['ReadonlyMap', 'Global_Objects/Map'],
  ['ReadonlySet', 'Global_Objects/Set'],
  ['PromiseLike', 'Global_Objects/Promise#thenables'],
  ['Iterable', 'Iteration_protocols'],
  ['IterableIterator', 'Iteration_protocols'],
  ['AsyncIterable', 'Iteration_protocols'],
  ['AsyncIterableIterator', 'Iteration_protocols'],
]);

const utilitiesOfOneType = wordSet(`
  Awaited Partial Required Readonly NonNullable Parameters ConstructorParameters ReturnType InstanceType NoInfer
  ThisParameterType OmitThisParameter ThisType
`);

/** Each utility type, with the names of its parameters as they end its anchor in the handbook. */
const utilityTypes = new Map([
  ...[...utilitiesOfOneType].map((name) => [name, 'type'] as const),
  ...[...wordSet('Uppercase Lowercase Capitalize Uncapitalize')].map((name) => [name, 'stringtype'] as const),
  ['Record', 'keys-type'],
  ['Pick', 'type-keys'],
  ['Omit', 'type-keys'],
  ['Exclude', 'uniontype-excludedmembers'],
  ['Extract', 'type-union'],
]);

const nodeModules = wordSet(`
  assert async_hooks buffer child_process cluster console crypto dgram diagnostics_channel dns domain events fs http
  http2 https inspector module net os path perf_hooks process punycode querystring readline repl sqlite stream
  string_decoder test timers tls tty url util v8 vm wasi worker_threads zlib
`);

/** The address for a name. That of a member is the page of its owner, which is sure to exist. */
export function externalUrl({ module, names: [name = '', member = ''] }: ExternalName): string | undefined {
  if (module !== undefined) return nodeModuleUrl(module.replace(/^node:/, ''));
  if (name === 'Buffer') return nodeModuleUrl('buffer');

  const reference = `${mdn}/JavaScript/Reference`;
  if (name === 'Intl' && intlClasses.has(member)) return `${reference}/Global_Objects/Intl/${member}`;
  if (languageGlobals.has(name)) return `${reference}/Global_Objects/${name}`;
  if (typeScriptNames.has(name)) return `${reference}/${typeScriptNames.get(name)}`;
  if (webInterfaces.has(name)) return `${mdn}/API/${name}`;
  if (windowFunctions.has(name)) return `${mdn}/API/Window/${name}`;

  const parameters = utilityTypes.get(name);
  const handbook = 'https://www.typescriptlang.org/docs/handbook';
  return parameters && `${handbook}/utility-types.html#${name.toLowerCase()}${parameters}`;
}

function nodeModuleUrl(specifier: string): string | undefined {
  const [name = ''] = specifier.split('/');
  if (!nodeModules.has(name)) return undefined;
  return `https://nodejs.org/api/${specifier === 'stream/web' ? 'webstreams' : name}.html`;
}
