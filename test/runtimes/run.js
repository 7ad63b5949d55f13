// `pnpm test:runtimes`: runs one suite on each runtime. An argument picks the runs whose name contains it.
import assert from 'node:assert/strict'
import { execFile, execFileSync } from 'node:child_process'
import { X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { createTestIssuer } from '@epop/testing'
import { checkEndedRequests } from './ended-requests.js'
import { checkEndedSessions } from './ended-sessions.js'
import { checkFetchServers } from './fetch-servers.js'
import { PROGRAMS, QUIET } from './programs.js'
import { signatureVectors } from './signatures.js'
import { RELEASES, startWorker } from './workerd.js'

const here = fileURLToPath(new URL('.', import.meta.url))

const vectors = signatureVectors()
const server = createServer((req, res) => {
  const documents = { '/jwks': issuer.options.jwks, '/vectors': vectors }
  res.end(JSON.stringify(documents[req.url] ?? { issuer: url, jwks_uri: `${url}/jwks` }))
}).listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${server.address().port}`
const issuer = await createTestIssuer({ issuer: url })
const selfSigned = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=issuer -keyout -'
const pem = execFileSync('openssl', selfSigned.split(' '), { stdio: 'pipe' })
const remote = JSON.stringify({
  certificate: new X509Certificate(pem).raw.toString('base64'),
  issuer: url,
  token: await issuer.token({ scheme: 'Bearer' }),
})

const FLAGS = { Bun: [`--tsconfig-override=${here}tsconfig.json`], Deno: ['--allow-net=127.0.0.1'] }

async function inProcess(name) {
  const [program, ...args] = [...PROGRAMS[name], ...(FLAGS[name] ?? []), 'process.js', remote]
  return (await promisify(execFile)(program, args, { cwd: here, env: QUIET })).stdout
}

async function inWorkerd(runtime) {
  const worker = await startWorker('worker.js', runtime)
  try {
    return await (await worker.dispatchFetch('http://localhost/', { method: 'POST', body: remote })).text()
  } finally {
    await worker.dispose()
  }
}

const runs = [
  ...Object.keys(PROGRAMS).map((name) => [name, () => inProcess(name)]),
  ...['Bun', 'Deno'].map((name) => [
    `${name}.serve`,
    () => checkFetchServers(name, [...PROGRAMS[name], ...FLAGS[name]], issuer),
  ]),
  ...Object.keys(RELEASES).flatMap((release) => [
    [`workerd (${release})`, () => inWorkerd({ release })],
    [`workerd (${release}), when requests end early`, () => checkEndedRequests({ release })],
    [`workerd (${release}), when a session loses its request`, () => checkEndedSessions({ release })],
  ]),
  // Before 2024-11-11, `fetch` throws if it is given the `cache` option.
  ['workerd (newest), with an old compatibility date', () => inWorkerd({ compatibilityDate: '2024-09-01' })],
]

for (const [name, run] of runs.filter(([name]) => name.includes(process.argv[2] ?? ''))) {
  const output = (await run()).trim()
  assert(Number(output) > 0, `${name}: ${output}`)
  console.log(`ok  ${name}: ${output} checks`)
}
process.exit()
