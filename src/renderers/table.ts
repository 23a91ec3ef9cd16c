/**
 * Every kind of output. Each is a folder beside this file, and a row here.
 * @module
 */
import type { Format } from '../options/options.js';
import { catalogRenderer } from './catalog/index.js';
import { htmlFormat } from './html/index.js';
import { jsonFormat } from './json/index.js';
import { markdownFormat } from './markdown/index.js';
import type { OutputFormat, Renderer } from './output.js';
import { pluginRenderer } from './plugins/index.js';
import { reportRenderer } from './reports/index.js';

/** The formats, by the names that the `format` option takes. */
export const formats: Record<Format, OutputFormat> = {
  md: markdownFormat,
  html: htmlFormat,
  json: jsonFormat,
};

/** The renderers that run in every build, and make files only where their own options ask for some. */
export const documentRenderers: readonly Renderer[] = [reportRenderer, catalogRenderer, pluginRenderer];
