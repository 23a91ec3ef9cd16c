import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

/**
 * Runs an action during which a function of `node:fs` fails for one path. File modes would not do, since they bind
 * neither root nor Windows.
 * @example
 * await withFault({ call: 'readFileSync', path: file, code: 'EACCES' }, () => build(options));
 */
export async function withFault({ call, path, code }, action) {
  const original = fs[call];
  fs[call] = (...values) => {
    if (values.includes(path)) throw Object.assign(new Error(`${code}: ${path}`), { code });
    return original(...values);
  };
  syncBuiltinESMExports();
  try {
    return await action();
  } finally {
    fs[call] = original;
    syncBuiltinESMExports();
  }
}
