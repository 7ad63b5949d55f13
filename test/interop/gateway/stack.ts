// Runs the files of examples/gateway. Only their port numbers are changed.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import {
  appendFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { main } from '../../../packages/cli/src/main.ts'
import { listen } from '../../support/http.ts'
import { hasNginx } from '../../support/nginx.ts'
import { until } from '../../support/redis.ts'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const EXAMPLE = pathOf('../../../examples/gateway')
const PYTHON = '/usr/bin/python3'

/** Installs a program from conda-forge once. `pnpm test:latest` sets EPOP_NODE_HOME, and gets the newest release. */
function fromCondaForge(name, version) {
  const spec = process.env.EPOP_NODE_HOME ? name : `${name}=${version}`
  const prefix = pathOf(`../../../node_modules/.cache/${spec.replace('=', '-')}`)
  const program = join(prefix, 'bin', name)
  if (existsSync(program)) return program
  if (spawnSync('micromamba', ['--version']).status !== 0) {
    console.warn(`micromamba is not installed: skipping the tests that need ${name}`)
    return undefined
  }
  execFileSync('micromamba', [
    'create',
    '-q',
    '-y',
    '-p',
    prefix,
    '--override-channels',
    '-c',
    'conda-forge',
    spec,
  ])
  return program
}

/** Each proxy's program, if it is installed, and its arguments. */
export const PROXIES = {
  traefik: [fromCondaForge('traefik', '3.7.1'), '--configFile', 'traefik.yaml'],
  caddy: [fromCondaForge('caddy', '2.11.2'), 'run'],
  nginx: [hasNginx && 'nginx', '-p', '.', '-c', 'nginx.conf', '-e', 'stderr'],
}

if (spawnSync(PYTHON, ['-c', 'import jwt, cryptography']).status !== 0)
  throw new Error("The example's service needs Debian's python3-jwt and python3-cryptography")

/** `extraConfig` is added to gateway.yaml. With `echo`, a service that returns what it received replaces service.py. */
export async function startStack(proxy, issuer, { extraConfig = '', echo = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'epop-gateway-'))
  const reserved = await Promise.all([listen(), listen(), listen(), listen()])
  const [front, service, check, admin] = reserved.map(({ port }) => port)
  await Promise.all(reserved.map(({ close }) => close()))
  const ports = { 8080: front, 8000: service, 4180: check, 4181: admin, 9400: new URL(issuer).port }
  for (const name of readdirSync(EXAMPLE).filter((file) => /\.(yaml|conf|py)$|^Caddyfile$/.test(file))) {
    const text = readFileSync(join(EXAMPLE, name), 'utf8')
    writeFileSync(
      join(folder, name),
      text.replace(/\b(8080|8000|4180|4181|9400)\b/g, (port) => ports[port]),
    )
  }
  appendFileSync(join(folder, 'gateway.yaml'), extraConfig)

  let output = ''
  const record = (data) => {
    output += data
  }
  const stopping = new AbortController()
  const io = {
    stdout: { write: record },
    stderr: { write: record },
    env: { PROXY: proxy },
    signal: stopping.signal,
  }
  await main(['keygen', join(folder, 'gateway-key.json')], io)
  const gateway = main(['gateway', '--config', join(folder, 'gateway.yaml')], io)

  // Caddy would otherwise write to the home folder.
  const env = { PATH: `${process.env.PATH}:/usr/sbin`, HOME: folder }
  const children = [PROXIES[proxy], ...(echo ? [] : [[PYTHON, 'service.py']])].map(([program, ...args]) => {
    const child = spawn(program, args, { cwd: folder, env })
    for (const stream of [child.stdout, child.stderr]) stream.on('data', record)
    return { child, exited: once(child, 'exit') }
  })
  const echoing = createServer({ maxHeaderSize: 65_536 }, ({ url, headers }, response) =>
    response.end(JSON.stringify({ url, headers })),
  )
  if (echo) echoing.listen(service, '127.0.0.1')

  const stopGateway = () => Promise.all([stopping.abort(), gateway])
  async function stop() {
    for (const { child } of children) child.kill()
    echoing.close().closeAllConnections()
    await Promise.all([stopGateway(), ...children.map(({ exited }) => exited)])
    rmSync(folder, { recursive: true })
  }

  const url = `http://127.0.0.1:${front}`
  const isUp = async (target) => (await fetch(target, { headers: { connection: 'close' } })).ok
  try {
    await until(
      'the stack',
      async () => (await isUp(`http://127.0.0.1:${admin}/readyz`)) && isUp(`${url}/health`),
    )
  } catch (cause) {
    await stop()
    throw new Error(output, { cause })
  }
  return { url, serviceUrl: `http://127.0.0.1:${service}`, stop, stopGateway }
}
