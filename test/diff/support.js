import { diffProjects } from '../../src/disk/diff.js';
import { resolveSettings } from '../../src/engine/index.js';
import { folder } from '../support/files.js';

/** Each change between two projects, as `id: message`, with a `!` before a break and a `?` before one to review. */
export async function changesBetween(before, after, options = {}) {
  const roots = [folder(before), folder(after)];
  const fail = (name, [{ message }]) => {
    throw new Error(message);
  };
  const { changes } = await diffProjects(roots, resolveSettings(options, roots[1]), fail);
  return changes.map(({ id, breaking, review, message }) => {
    const mark = (breaking ? '! ' : '') + (review ? '? ' : '');
    return `${mark}${id.replace(/^.*#/, '')}: ${message.replaceAll('`', '')}`;
  });
}

/** Makes a function that compares two versions of one file, beside some files that stay as they are. */
export function comparing(path, others = {}, head = '') {
  return (before, after) =>
    changesBetween({ ...others, [path]: head + before }, { ...others, [path]: head + after });
}
