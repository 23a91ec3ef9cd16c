import { catalogOutputs } from './catalogs.js';
import { jsonOutputs } from './json.js';
import { markdownOutputs } from './markdown.js';
import type { Format } from './options.js';
import type { Output, Plan, Planner } from './outputs.js';
import { reportOutputs } from './reports.js';
import { siteOutputs } from './site.js';

const formats: Record<Format, Planner> = { md: markdownOutputs, json: jsonOutputs, html: siteOutputs };

/** Every output that the settings ask for. */
export function planOutputs(plan: Plan): Output[] {
  return [
    ...plan.settings.formats.flatMap((format) => [...formats[format](plan), ...catalogOutputs(plan, format)]),
    ...reportOutputs(plan),
  ];
}
