import { execFileSync, spawn } from 'node:child_process'
import { X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { Rolldown } from 'tsdown'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** A browser pins a certificate by its hash only if it has an EC key and lasts at most two weeks. */
function makeCertificate() {
  const command = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=127.0.0.1'
  const pem = execFileSync('openssl', [...command.split(' '), '-keyout', '-'], { stdio: 'pipe' }).toString()
  const [key, cert] = pem.split(/(?=-----BEGIN CERTIFICATE)/)
  return { key, cert }
}

/** Starts relay.ts in Deno, bundled with the packages' source. */
export async function startRelay(keys, draft) {
  const file = pathOf('node_modules/.cache/relay.js')
  const tsconfig = pathOf('../../../tsconfig.base.json')
  await Rolldown.build({ input: pathOf('relay.ts'), platform: 'node', tsconfig, output: { file } })
  const tls = makeCertificate()
  const flags = ['--no-config', '--unstable-net', '--allow-net=127.0.0.1', '--allow-env']
  const child = spawn(pathOf('node_modules/deno/deno'), ['run', ...flags, file], {
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', RELAY: JSON.stringify({ tls, keys, draft }) },
    stdio: ['pipe', 'pipe', 'inherit'],
  })
  const lines = createInterface({ input: child.stdout })
  const [port] = await Promise.race([once(lines, 'line'), once(child, 'exit').then(() => [])])
  if (!port) throw new Error('The relay did not start')
  const verdicts = []
  lines.on('line', (line) => verdicts.push(JSON.parse(line)))
  return {
    url: `https://127.0.0.1:${port}/`,
    fingerprint: new X509Certificate(tls.cert).fingerprint256.replaceAll(':', ''),
    verdicts,
    withdraw: (kid) => child.stdin.write(`${kid}\n`),
    close: () => child.stdin.end(),
  }
}

/** Serves a page that has that package's Shaka Player, and the hash of the relay's certificate. */
export async function startSite(player, fingerprint) {
  const files = {
    '/': '<!doctype html><meta charset="utf-8"><script src="/shaka.js"></script><video muted autoplay></video>',
    '/shaka.js': readFileSync(pathOf(`node_modules/${player}/dist/shaka-player.experimental.js`)),
    '/fingerprint': fingerprint,
  }
  const server = createServer((req, res) => res.end(files[req.url])).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  }
}

export const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((file) => existsSync(file))

/** QUIC is on, and no name resolves: the browser can reach loopback only. */
export const startBrowser = () =>
  chromium.launch({
    executablePath,
    args: [
      ...['--disable-gpu', '--no-first-run', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
    ],
  })
