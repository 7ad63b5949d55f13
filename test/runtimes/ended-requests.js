// workerd drops the I/O and timers of a request that has ended. No other request may depend on them.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { createTestIssuer } from '@epop/testing'
import { startWorker } from './workerd.js'

export async function checkEndedRequests(runtime) {
  const script = {}
  const server = createServer(async (req, res) => {
    if (req.url === '/held') return res.end(await script.held)
    if (req.url === script.hold) {
      script.hold = undefined
      return script.onHeld('ended')
    }
    if (req.url === '/jwks') await sleep(script.delay ?? 0)
    const metadata = { issuer: url, jwks_uri: `${url}/jwks`, introspection_endpoint: `${url}/introspect` }
    const answer = { active: true, token_type: 'Bearer', aud: audience }
    res.end(JSON.stringify({ '/jwks': script.jwks, '/introspect': answer }[req.url] ?? metadata))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  const issuer = await createTestIssuer({ issuer: url })
  const { audience, jwks } = issuer.options
  const token = await issuer.token({ scheme: 'Bearer', claims: { exp: Date.now() / 1000 + 3600 } })
  const worker = await startWorker('ended-worker.js', runtime)
  const send = async (order) => {
    const body = JSON.stringify({ token, options: { issuer: url, audience }, ...order })
    const signal = AbortSignal.timeout(20_000)
    return (await worker.dispatchFetch('http://localhost/', { method: 'POST', body, signal })).json()
  }
  const verdictOf = async (order) => (await send(order)).verdict

  async function endDuring(path, order) {
    const held = new Promise((onHeld) => Object.assign(script, { onHeld }))
    Object.assign(script, { hold: path, held, jwks })
    assert.equal(await verdictOf({ ...order, endsEarly: `${url}/held` }), 'ended')
  }

  const introspection = { clientId: 'api', clientSecret: 's', maxInFlight: 1 }
  const opaque = { token: 'a', options: { issuer: url, audience, introspection } }
  const checks = {
    ...Object.fromEntries(
      [
        ['discovery', '/.well-known/openid-configuration'],
        ['keys', '/jwks'],
        ['introspection', '/introspect', opaque],
        ['a tenant', '/tenant', { tenants: url, options: { audience } }],
      ].map(([what, path, order]) => [
        `${what} is asked for again`,
        async (name) => {
          await endDuring(path, { name, ...order })
          assert.deepEqual(
            await Promise.all([1, 2, 3].map(() => verdictOf({ name, ...order }))),
            [200, 200, 200],
          )
        },
      ]),
    ),

    async 'a dropped call gives up its place'(name) {
      await endDuring('/introspect', { name, ...opaque })
      await sleep(1100)
      assert.equal(await verdictOf({ name, ...opaque, token: 'b' }), 200)
    },

    ...Object.fromEntries(
      [false, true].map((waitsUntil) => [
        `a slow issuer's withdrawn key stops (waitUntil: ${waitsUntil})`,
        async (name) => {
          Object.assign(script, { jwks, delay: 0 })
          assert.equal(await verdictOf({ name }), 200)
          Object.assign(script, { jwks: { keys: [] }, delay: 1500 })
          const later = { name, ahead: 600_000, waitsUntil }
          const verdicts = []
          while (verdicts.at(-1) !== 'token_key_unknown' && verdicts.length < 15) {
            verdicts.push(await verdictOf(later))
            await sleep(1100)
          }
          assert.deepEqual([verdicts[0], verdicts.at(-1)], [200, 'token_key_unknown'])
        },
      ]),
    ),

    async 'the default store warns once'(name) {
      script.delay = 0
      assert.match((await send({ name })).warnings.join('\n'), /^epop: replays can pass on Workers.*$/)
    },
  }
  try {
    for (const [name, check] of Object.entries(checks)) {
      await check(name).catch((cause) => Promise.reject(new Error(name, { cause })))
    }
    return String(Object.keys(checks).length)
  } finally {
    await worker.dispose()
  }
}
