// workerd drops the I/O and timers of a request that has ended. No session may depend on them.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { startWorker } from './workerd.js'

/** An issuer, an API and a store. It holds back its answer to the call that `holds` picks, until `release`. */
async function startServer(holds) {
  const seen = { tokens: 0, stored: [] }
  let onHeld
  const held = new Promise((resolve) => {
    onHeld = resolve
  })
  const server = createServer(async (req, res) => {
    const body = await text(req)
    if (req.url === '/held') return res.end(await held)
    if (!seen.release && holds?.(req.url, body)) {
      await new Promise((release) => {
        seen.release = release
        onHeld('ended')
      })
    }
    if (req.url === '/store') seen.stored.push(body)
    const tokens = req.url === '/token' && ++seen.tokens
    const answers = {
      '/token': {
        token_type: 'DPoP',
        access_token: `a${tokens}`,
        refresh_token: `r${tokens}`,
        expires_in: 600,
      },
      '/.well-known/openid-configuration': { issuer: url, token_endpoint: `${url}/token` },
      '/.well-known/oauth-protected-resource': { resource: url, dpop_bound_access_tokens_required: true },
    }
    res.setHeader('content-type', 'application/json')
    res.end(req.url === '/api' ? req.headers.authorization : JSON.stringify(answers[req.url] ?? {}))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`
  return { url, seen, close: () => server.close().closeAllConnections() }
}

const isRefresh = (_, body) => body.includes('grant_type=refresh_token')
const RENEWED = { left: -1, token: 'a2', stored: ['r2'] }
const CASES = {
  "an API's metadata is asked for again": {
    holds: (path) => path.endsWith('/oauth-protected-resource'),
    ...{ left: 300_000, token: 'a1', stored: [] },
  },
  'a refresh is made again, once': { holds: isRefresh, ...RENEWED },
  'a refresh that copies share is made again, once': {
    holds: isRefresh,
    ...RENEWED,
    copies: true,
    stored: [],
    tokens: 2,
  },
  'a save is made again, once': { holds: (path) => path === '/store', ...RENEWED },
  'with waitUntil, a refresh goes on': { holds: isRefresh, waitsUntil: true, ...RENEWED },
  'without it, no refresh begins in the background': { left: 25_000, token: 'a1', stored: [] },
}

export async function checkEndedSessions(runtime) {
  const worker = await startWorker('session-worker.js', runtime)
  async function check(name, { holds, token, stored, tokens = stored.length + 1, ...options }) {
    const { url, seen, close } = await startServer(holds)
    const send = async (endsEarly) => {
      const body = JSON.stringify({ name, url, endsEarly, ...options })
      const signal = AbortSignal.timeout(20_000)
      return (await worker.dispatchFetch('http://localhost/', { method: 'POST', body, signal })).text()
    }
    try {
      assert.equal(await send(Boolean(holds)), holds ? 'ended' : `DPoP ${token}`, name)
      if (options.waitsUntil) seen.release()
      assert.deepEqual(await Promise.all([send(), send(), send()]), Array(3).fill(`DPoP ${token}`), name)
      assert.deepEqual([name, seen.tokens, seen.stored], [name, tokens, stored])
    } finally {
      close()
    }
  }
  try {
    for (const [name, options] of Object.entries(CASES)) await check(name, options)
    return String(Object.keys(CASES).length)
  } finally {
    await worker.dispose()
  }
}
