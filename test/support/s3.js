import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { folder } from './files.js';

const server = `
  const S3rver = require('s3rver');
  const options = { address: '127.0.0.1', port: 0, silent: true, directory: process.argv[1], configureBuckets: [{ name: 'docs' }] };
  new S3rver(options).run().then(({ port }) => console.log(port));
  process.stdin.resume().on('end', () => process.exit());`;

/**
 * Starts s3rver on loopback with the bucket `docs`, behind a proxy that logs each request and lets `fault` answer it.
 * Until `stop`, the environment keeps the AWS SDK of this process and its children from any other host or account.
 */
export async function startS3() {
  const home = folder();
  // s3rver pages its listings with a cipher that is no longer in OpenSSL's default provider.
  const child = spawn(process.execPath, ['--openssl-legacy-provider', '-e', server, home], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const port = Number((await once(child.stdout, 'data'))[0]);

  const proxy = createServer((incoming, response) => {
    const { method, url: path, headers } = incoming;
    const call = { method, headers, key: decodeURIComponent(path.split('?')[0]).replace(/^\/docs\/?/, '') };
    s3.log.push(call);
    const fault = s3.fault?.(call);
    if (fault === 'reset') return incoming.socket.destroy();
    if (fault) {
      const body = `<Error><Code>${fault.code}</Code><Message>${fault.message ?? 'Refused.'}</Message></Error>`;
      return incoming.resume().on('end', () => response.writeHead(fault.status).end(body));
    }
    const forward = request({ host: '127.0.0.1', port, method, path, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forward.on('error', () => response.destroy()));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${proxy.address().port}`;

  const isAws = (name) => name.startsWith('AWS_');
  const saved = Object.entries(process.env).filter(([name]) => isAws(name));
  const setAws = (variables) => {
    for (const name of Object.keys(process.env).filter(isAws)) delete process.env[name];
    Object.assign(process.env, variables);
  };
  setAws({
    AWS_ACCESS_KEY_ID: 'S3RVER',
    AWS_SECRET_ACCESS_KEY: 'S3RVER',
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_ENDPOINT_URL: endpoint,
    AWS_CONFIG_FILE: join(home, 'none'),
    AWS_SHARED_CREDENTIALS_FILE: join(home, 'none'),
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  });

  const direct = (key) => `http://127.0.0.1:${port}/docs/${key.split('/').map(encodeURIComponent).join('/')}`;
  const s3 = {
    endpoint,
    log: [],
    fault: undefined,
    url: direct,
    get: (key) => fetch(direct(key)).then((response) => (response.ok ? response.text() : undefined)),
    put: (key, body) => fetch(direct(key), { method: 'PUT', body }).then((response) => response.text()),
    async stop() {
      setAws(Object.fromEntries(saved));
      proxy.close().closeAllConnections();
      child.stdin.end();
      await once(child, 'exit');
    },
  };
  return s3;
}
