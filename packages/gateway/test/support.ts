import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createTestIssuer } from '@epop/testing'
import { onTestFinished } from 'vitest'
import { loadConfig, startGateway } from '../src/internal.ts'

export const API = 'https://api.test'
export const issuer = await createTestIssuer()
export const BASE = {
  listen: '127.0.0.1:0',
  admin: '127.0.0.1:0',
  proxy: 'traefik',
  ...issuer.options,
  publicUrl: API,
  strictTokens: true,
}

/** Writes a file that lasts for one test. */
export function save(content) {
  const folder = mkdtempSync(join(tmpdir(), 'epop-gateway-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const path = join(folder, 'gateway.yaml')
  writeFileSync(path, content)
  return path
}

/** A header whose value is a list is sent once for each item. */
export function send(url, headers = {}, options = {}) {
  return new Promise((resolve, reject) => {
    request(url, { headers, agent: false, ...options }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString()
      resolve({ status: response.statusCode, headers: response.headers, body })
    })
      .on('error', reject)
      .end()
  })
}

export const forwarded = (method, target) => ({ 'x-forwarded-method': method, 'x-forwarded-uri': target })

/** Runs a gateway for one test. */
export async function gatewayWith(members = {}) {
  const log = []
  const config = await loadConfig(save(JSON.stringify({ ...BASE, ...members })), {}, (line) =>
    log.push(JSON.parse(line)),
  )
  const running = await startGateway(config)
  let stopping
  const stop = () => (stopping ??= running.stop())
  onTestFinished(stop)
  const ask = (method, target, headers = {}) =>
    send(running.listen, { ...forwarded(method, target), ...headers })
  return {
    ...running,
    stop,
    log,
    ask,
    askAs: async (caller, method, target, headers = {}) =>
      ask(method, target, { ...(await issuer.headers(method, API + target, caller)), ...headers }),
  }
}
