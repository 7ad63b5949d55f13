import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { listen } from './http.ts'

const program = ['nginx', '/usr/sbin/nginx'].find((name) => spawnSync(name, ['-v']).status === 0)

/** Whether nginx is installed, and openssl for its certificate. With CI=true they must be. */
export const hasNginx = program !== undefined && spawnSync('openssl', ['version']).status === 0
if (!hasNginx) {
  if (process.env.CI === 'true') throw new Error('nginx or openssl is not installed, and CI=true needs them')
  console.warn('nginx or openssl is not installed: skipping the tests that need them')
}

/** Runs nginx in `dir`, on a free port. `serverAt` gives the `server` block for that address. */
export async function runNginx(dir, serverAt) {
  const { port, close } = await listen()
  await close()
  const tempPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  )
  writeFileSync(
    join(dir, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http { access_log off; ${tempPaths.join(' ')} ${serverAt(`127.0.0.1:${port}`)} }`,
  )
  const child = spawn(program, ['-p', dir, '-c', 'nginx.conf', '-e', 'stderr'], { stdio: 'inherit' })
  // nginx writes this file once it listens.
  while (!existsSync(join(dir, 'nginx.pid'))) {
    if (child.exitCode !== null) throw new Error('nginx did not start')
    await sleep(20)
  }
  return { port, close: () => Promise.all([once(child, 'exit'), child.kill()]) }
}

/** Starts nginx for api.example.com. It ends TLS, and strips the prefix /v1 on the way to `upstream`. */
export async function startNginx(upstream) {
  const dir = mkdtempSync(join(tmpdir(), 'epop-nginx-'))
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem'
  const subject = '-subj /CN=api.example.com -addext subjectAltName=DNS:api.example.com'
  execFileSync('openssl', `${request} ${subject}`.split(' '), { cwd: dir, stdio: 'ignore' })
  const { port, close } = await runNginx(
    dir,
    (address) => `server {
      listen ${address} ssl;
      ssl_certificate cert.pem; ssl_certificate_key key.pem;
      proxy_set_header Host $http_host;
      proxy_set_header X-Forwarded-Host $http_host;
      proxy_set_header X-Forwarded-Proto $scheme;
      location / { proxy_pass ${upstream}; }
      location /v1/ { proxy_pass ${upstream}/; }
    }`,
  )
  return {
    port,
    ca: readFileSync(join(dir, 'cert.pem')),
    close: () => close().then(() => rmSync(dir, { recursive: true })),
  }
}
