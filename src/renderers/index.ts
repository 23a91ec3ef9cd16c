import { catalogOutputs } from './catalog/index.js';
import { jsonOutputs } from './json/index.js';
import { markdownOutputs } from './markdown/index.js';
import type { Format } from '../options/options.js';
import type { Output, Plan, Planner } from './output.js';
import { reportOutputs } from './reports/index.js';
import { siteOutputs } from './html/index.js';

const formats: Record<Format, Planner> = { md: markdownOutputs, json: jsonOutputs, html: siteOutputs };

/** Every output that the settings ask for. */
export function planOutputs(plan: Plan): Output[] {
  return [
    ...plan.settings.formats.flatMap((format) => [...formats[format](plan), ...catalogOutputs(plan, format)]),
    ...reportOutputs(plan),
  ];
}
