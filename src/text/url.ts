/**
 * The URL policy: what counts as a URL, and which URLs a page may use.
 * @module
 */
import { anyOf, pattern } from './pattern.js';

/** The start of an address on the web. */
export const webScheme = /https?:\/\//;

/** The schemes that a page may link to, since they run no script. Those of the first kind go on with `//`. */
const safeHostScheme = /https?|ftp/;
const safeContactScheme = /mailto|tel/;

/** With a second colon it is a name, such as `tel::dial`. */
const contactStart = pattern()`${safeContactScheme}:(?!:)`;

const safeScheme = pattern('i')`^${anyOf([safeHostScheme, safeContactScheme])}:`;
const webUrl = pattern('i')`^${webScheme}`;
const externalUrl = pattern('i')`^(?:${safeHostScheme}://|${contactStart})`;
const anyUrl = pattern('i')`^(?:[a-z][a-z\d+.-]{0,20}://|${contactStart})`;

/** Whether a URL is relative, or has a scheme that runs no script. */
export function isSafeUrl(url: string): boolean {
  return safeScheme.test(url) || !/^[^/?#]*:/.test(url);
}

/** Like {@link isSafeUrl}, for a URL whose entities are not decoded. One of them could hide a scheme. */
export function isSafeEncodedUrl(url: string): boolean {
  return safeScheme.test(url) || !/^[^/?#]*[:&]/.test(url);
}

/** Whether a URL holds an image itself. That is safe as the source of an image, but not as a link. */
export function isDataImage(url: string): boolean {
  return /^data:image\//i.test(url);
}

/** Whether the target of a link is a URL of any scheme, and not a path or a name such as `std::vector`. */
export function isUrl(target: string): boolean {
  return anyUrl.test(target);
}

/** Whether the target of a link is a URL, and one that a page may link to. */
export function isExternalUrl(target: string): boolean {
  return externalUrl.test(target);
}

/** Whether some text starts with `http://` or `https://`. */
export function isWebUrl(text: string): boolean {
  return webUrl.test(text);
}

/** Whether a URL starts with a scheme or a host, and so names no local file. A drive letter is not a scheme. */
export function hasOrigin(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(url);
}

/** Whether a URL means the same in every folder of a site. */
export function isAbsoluteUrl(url: string): boolean {
  return hasOrigin(url) || url.startsWith('/');
}

/** Whether a path ends as that of a document does. Case matters, since `Format.HTML` is a name. */
export function hasDocumentExtension(path: string): boolean {
  return /\.(?:mdx?|html?|pdf)(?:#|$)/.test(path);
}

/** Whether a path ends as that of an image does. */
export function hasImageExtension(path: string): boolean {
  return /\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|ico|jxl|tiff?)$/i.test(path);
}

/** Whether a URL is a path that means another file in each folder. */
export function isRelativePath(url: string): boolean {
  return !isAbsoluteUrl(url) && splitUrl(url).path !== '';
}

/** The path of a relative URL, and its query and fragment with their marks. */
export function splitUrl(url: string): { path: string; suffix: string } {
  const end = url.search(/[?#]|$/);
  return { path: url.slice(0, end), suffix: url.slice(end) };
}
