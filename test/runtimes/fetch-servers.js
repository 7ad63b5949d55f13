// epop/fetch on `Bun.serve` and `Deno.serve`: the servers of docs/fetch.md as they are written, and the edge cases.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { createClient } from '@epop/client'
import { freePort } from '../support/ports.js'
import { QUIET } from './programs.js'

const here = fileURLToPath(new URL('.', import.meta.url))

/** Sends the path as it is written, which `fetch` would not. */
async function send(port, path, headers) {
  const outgoing = request({ host: '127.0.0.1', port, path, headers, agent: false }).end()
  const [response, socket] = await Promise.race([once(outgoing, 'response'), once(outgoing, 'upgrade')])
  socket?.destroy()
  const text = socket ? '' : Buffer.concat(await response.toArray()).toString()
  return { status: response.statusCode, headers: response.headers, text }
}

/** Runs `check` while the runtime serves `file` on that port. */
async function withServer([program, ...args], file, port, check) {
  const child = spawn(program, [...args, ...file], {
    cwd: here,
    env: QUIET,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const exited = once(child, 'exit')
  let errors = ''
  child.stderr.on('data', (data) => (errors += data))
  try {
    for (let tries = 0; !(await send(port, '/').catch(() => false)); tries++) {
      assert(child.exitCode === null && tries < 1200, `The server did not start:\n${errors}`)
      await sleep(50)
    }
    await check()
  } finally {
    child.kill('SIGKILL')
    await exited
  }
}

export async function checkFetchServers(name, command, issuer) {
  let checks = 0
  function expect(actual, expected) {
    assert.deepEqual(actual, expected)
    checks++
  }
  let port = await freePort()
  const statusOf = async (path, headers) => (await send(port, path, headers)).status
  const signed = (path, scheme) =>
    issuer.headers('GET', `http://127.0.0.1:${port}${path}`, {
      scheme,
      scope: 'orders:read',
      claims: { sub: 'ann', aud: `http://127.0.0.1:${port}` },
    })

  const page = readFileSync(join(here, '../../docs/fetch.md'), 'utf8')
  const documented = new RegExp(`^// server.js, for ${name}\n[^\`]*`, 'm').exec(page)[0]
  // The file must be in the repository, from where the packages resolve.
  const folder = mkdtempSync(join(here, 'server-'))
  try {
    const file = join(folder, 'server.js')
    const code = documented.replace(/\b(9400|3000)\b/g, (found) =>
      found === '3000' ? port : new URL(issuer.options.issuer).port,
    )
    writeFileSync(file, code.replace("'epop/", "'@epop/"))
    await withServer(command, [file], port, async () => {
      for (const scheme of ['EPOP', 'DPoP']) {
        const headers = await signed('/orders', scheme)
        expect((await send(port, '/orders', headers)).text, '{"caller":"ann"}')
        expect(await statusOf('/orders', headers), 401)
      }
      const challenge = (await send(port, '/orders')).headers['www-authenticate']
      expect(await statusOf(new URL(/resource_metadata="([^"]+)"/.exec(challenge)[1]).pathname), 200)
      // Deno builds `request.url` from the Host header.
      expect((await statusOf('/orders', { ...(await signed('/other')), host: 'x/other?' })) === 200, false)
    })
  } finally {
    rmSync(folder, { recursive: true })
  }

  port = await freePort()
  await withServer(
    command,
    ['fetch-server.js', JSON.stringify({ port, ...issuer.options })],
    port,
    async () => {
      const origin = `http://127.0.0.1:${port}`
      const accessToken = await issuer.token({ scheme: 'DPoP', claims: { aud: origin } })
      const client = await createClient({ keyPair: issuer.keyPair, accessToken, scheme: 'DPoP' })
      // The server's clock makes every nonce due for renewal, so each response gets a new one.
      for (const [path, status] of [
        ['/nonce/redirect', 307],
        ['/nonce/proxied', 200],
      ]) {
        const response = await client.fetch(origin + path, { redirect: 'manual' })
        expect([response.status, response.headers.has('dpop-nonce')], [status, true])
      }
      const handshake = {
        connection: 'Upgrade',
        upgrade: 'websocket',
        'sec-websocket-key': 'AAAAAAAAAAAAAAAAAAAAAA==',
        'sec-websocket-version': '13',
      }
      expect(await statusOf('/socket', { ...handshake, ...(await signed('/socket')) }), 101)
      expect(await statusOf('/socket', handshake), 401)
      if (name !== 'Bun') return

      expect(await statusOf('/users/7/orders', await signed('/users/7/orders')), 200)
      expect(await statusOf('/admin/a', await signed('/admin/a')), 200)
      for (const path of ['/users/../orders', '/users/%2e%2E/orders', '/users/..\\x\\../orders'])
        expect(await statusOf(path, await signed('/orders')), 401)
      expect(await statusOf('/admin/../orders', await signed('/orders')), 403)
      expect(await statusOf('/admin/../health'), 401)
      expect(await statusOf('/health'), 200)
    },
  )
  return String(checks)
}
