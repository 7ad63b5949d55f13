import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { generateKeyPair } from '@epop/client'
import { createVerifier, type VerifierOptions } from '@epop/core'
import { createTestIssuer } from '@epop/testing'
import { afterAll, onTestFinished } from 'vitest'
import { main } from '../src/main.ts'

export const folder = mkdtempSync(join(tmpdir(), 'epop-cli-'))
afterAll(() => rmSync(folder, { recursive: true }))

let files = 0
export const newPath = () => join(folder, `file-${files++}`)

export function save(content: string | Uint8Array) {
  const path = newPath()
  writeFileSync(path, content)
  return path
}

/** Runs the command in this process. */
export async function epop(
  args: string[],
  { stdin = '' as string | Uint8Array, env = {} as Record<string, string>, isTTY = false } = {},
) {
  const [out, err]: [Buffer[], Buffer[]] = [[], []]
  const code = await main(args, {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: { write: (data) => out.push(Buffer.from(data)), isTTY },
    stderr: { write: (data) => err.push(Buffer.from(data)) },
    env,
  })
  const bytes = Buffer.concat(out)
  const stdout = bytes.toString()
  return { code, bytes, stdout, stderr: Buffer.concat(err).toString(), json: () => JSON.parse(stdout) }
}

export const issuer = await createTestIssuer()
export const keyPair = await generateKeyPair('Ed25519', { extractable: true })
export const privateJwk = await crypto.subtle.exportKey('jwk', keyPair.privateKey)
export const token = await issuer.token({ keyPair, scope: 'orders:read' })
export const env = { EPOP_KEY_FILE: save(JSON.stringify(privateJwk)), EPOP_TOKEN: token }

export const ORDERS = 'https://api.test/orders'
export const trust = ['--issuer', issuer.options.issuer, '--jwks', save(JSON.stringify(issuer.options.jwks))]

export const partOf = (jwt: string, index: number) =>
  JSON.parse(Buffer.from(jwt.split('.')[index] ?? '', 'base64url').toString())

export const unsigned = (...parts: unknown[]) =>
  `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.AAAA`

/** A loopback server that lasts for one test. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** An API behind the real verifier, which echoes what it accepted. */
export function serveApi(options: VerifierOptions = {}, metadata?: object) {
  const verifier = createVerifier({ ...issuer.options, publicUrl: 'request', ...options })
  return serve(async (request, response) => {
    const { method, url, headers } = request
    if (metadata && url?.startsWith('/.well-known/')) {
      return response.end(JSON.stringify({ resource: `http://${headers.host}`, ...metadata }))
    }
    const result = await verifier.verifyRequest(request)
    if (!result.ok) return response.writeHead(result.status, result.headers).end(result.body)
    const body = Buffer.concat(await request.toArray()).toString('latin1')
    const { scheme, proof } = result.auth
    response.end(JSON.stringify({ scheme, id: proof?.rctx?.id, method, url, headers, body }))
  })
}

/** An issuer with discovery, keys and, if `answer` is given, introspection. */
export async function serveIssuer(answer?: (authorization: string | undefined) => object) {
  const url: string = await serve((request, response) => {
    const metadata = { issuer: url, jwks_uri: `${url}/jwks`, introspection_endpoint: `${url}/introspect` }
    const reply = request.url === '/jwks' ? issuer.options.jwks : metadata
    response.end(JSON.stringify(request.method === 'POST' ? answer?.(request.headers.authorization) : reply))
  })
  return url
}

/** Runs `epop dev-issuer` on a free port for one test. `log` gives what it wrote to standard error. */
export async function serveDevIssuer(...flags: string[]) {
  const stop = new AbortController()
  const lines: unknown[] = []
  const { url, exited } = await new Promise<{ url: string; exited: Promise<number> }>((resolve) => {
    const exited = main(['dev-issuer', '--port', '0', '--json', ...flags], {
      stdin: Readable.from([]),
      stdout: { write: (data) => resolve({ url: JSON.parse(String(data)).issuer, exited }) },
      stderr: { write: (data) => lines.push(data) },
      env: {},
      signal: stop.signal,
    })
  })
  onTestFinished(async () => {
    stop.abort()
    await exited
  })
  return { url, log: () => lines.join('') }
}
