import { execFileSync, spawn } from 'node:child_process'
import { generateKeyPairSync, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { listen } from '../../support/http.ts'
import { API } from '../../support/signer.ts'
import { environmentOf, unpack } from './debian.ts'

/** The first account of a new database, as Glewlwyd's manual gives it. */
const ADMIN = { username: 'admin', password: 'password' }
const SCOPE = 'orders:read'

/** An unmodified Glewlwyd on a new database. The issuer `withNonces` demands DPoP nonces of its clients. */
export async function startGlewlwyd() {
  const { url, close } = await startProcess()
  // It does not decode a Basic header's form-encoding, so these hold letters and digits only.
  const client = { clientId: 'machine', clientSecret: randomBytes(16).toString('hex') }
  try {
    const post = await logIn(url)
    await post('scope/', { name: SCOPE, password_required: false })
    await post('client/', {
      client_id: client.clientId,
      client_secret: client.clientSecret,
      confidential: true,
      authorization_type: ['client_credentials'],
      token_endpoint_auth_method: ['client_secret_basic'],
      scope: [SCOPE],
    })
    await post('mod/plugin/', plugin(url, 'oidc'))
    await post(
      'mod/plugin/',
      plugin(url, 'nonces', { 'oauth-dpop-nonce-mandatory': true, 'oauth-dpop-nonce-counter': 10 }),
    )
  } catch (error) {
    await close()
    throw error
  }
  return { issuer: `${url}/api/oidc`, withNonces: `${url}/api/nonces`, client, close }
}

function plugin(url, name, more = {}) {
  const { privateKey, publicKey } = generateKeyPairSync('ec', {
    namedCurve: 'P-256',
    privateKeyEncoding: { type: 'sec1', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  })
  const parameters = {
    iss: `${url}/api/${name}`,
    'jwt-type': 'ecdsa',
    'jwt-key-size': '256',
    key: privateKey,
    cert: publicKey,
    'jwks-show': true,
    'access-token-duration': 600,
    'allow-non-oidc': true,
    'auth-type-client-enabled': true,
    'introspection-revocation-allowed': true,
    'introspection-revocation-allow-target-client': true,
    'oauth-dpop-allowed': true,
    'oauth-dpop-iat-duration': 60,
    'resource-allowed': true,
    'resource-scope': { [SCOPE]: [API] },
    ...more,
  }
  return { module: 'oidc', name, parameters }
}

async function logIn(url) {
  const headers = { 'content-type': 'application/json' }
  async function post(path, body) {
    const response = await fetch(`${url}/api/${path}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    })
    if (!response.ok) throw new Error(`Glewlwyd's ${path}: ${response.status} ${await response.text()}`)
    return response
  }
  headers.cookie = (await post('auth/', ADMIN)).headers.getSetCookie()[0].split(';')[0]
  return post
}

async function startProcess() {
  const root = unpack('glewlwyd', 'sqlite3', 'dbconfig-no-thanks')
  const dir = mkdtempSync(join(tmpdir(), 'epop-glewlwyd-'))
  const options = { cwd: dir, env: environmentOf(root) }
  const input = gunzipSync(readFileSync(`${root}/usr/share/doc/glewlwyd/database/init.sqlite3.sql.gz`))
  execFileSync(`${root}/usr/bin/sqlite3`, ['-cmd', 'PRAGMA synchronous=OFF', 'db'], { ...options, input })

  const { url, port, close: release } = await listen()
  await release()
  const modules = `${root}/usr/lib/glewlwyd`
  writeFileSync(
    join(dir, 'conf'),
    `port=${port} bind_address="127.0.0.1" external_url="${url}" api_prefix="api" login_url="login.html"
    log_mode="console" log_level="ERROR" cookie_secure=0 hash_algorithm="SHA512"
    admin_scope="g_admin" profile_scope="g_profile" database={ type="sqlite3" path="db" }
    user_module_path="${modules}/user" client_module_path="${modules}/client"
    user_auth_scheme_module_path="${modules}/scheme" plugin_module_path="${modules}/plugin"\n`,
  )
  const child = spawn(`${root}/usr/bin/glewlwyd`, ['--config-file=conf'], { ...options, stdio: 'inherit' })
  const exited = once(child, 'exit')
  while (!(await fetch(`${url}/config`).catch(() => false))) {
    if (child.exitCode !== null || child.signalCode) throw new Error('Glewlwyd did not start')
    await sleep(50)
  }
  async function close() {
    child.kill('SIGKILL')
    await exited
    rmSync(dir, { recursive: true })
  }
  return { url, close }
}
