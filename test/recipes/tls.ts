import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const hasOpenssl = spawnSync('openssl', ['version']).status === 0
if (!hasOpenssl) {
  if (process.env.CI === 'true') throw new Error('openssl is not installed, and CI=true needs it')
  console.warn('openssl is not installed: skipping the tests that need it')
}

/** A folder with `ca.pem`, a `server.pem` for 127.0.0.1 that it signed, and two self-signed clients. Keys end in `.key`. */
export function makeCertificates() {
  const dir = mkdtempSync(join(tmpdir(), 'epop-tls-'))
  function make(name, more = '') {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`
    const command = `req -x509 ${key} -subj /CN=${name} -out ${name}.pem ${more}`
    execFileSync('openssl', command.trim().split(' '), { cwd: dir, stdio: 'ignore' })
    return { key: readFileSync(join(dir, `${name}.key`)), cert: readFileSync(join(dir, `${name}.pem`)) }
  }
  return {
    dir,
    ca: make('ca').cert,
    server: make('server', '-CA ca.pem -CAkey ca.key -addext subjectAltName=IP:127.0.0.1'),
    owner: make('owner'),
    other: make('other'),
    remove: () => rmSync(dir, { recursive: true }),
  }
}

/** Opens a free loopback port for an HTTP or HTTPS server. */
export async function open(server, protocol = 'https') {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = () => void server.close().closeAllConnections()
  return { url: `${protocol}://127.0.0.1:${server.address().port}`, close }
}
