// A Worker whose sessions outlive its requests, and whose requests can end before their calls.
import { waitUntil } from 'cloudflare:workers'
import { createOAuthClient } from '@epop/client/oauth'

const sessions = new Map()

async function open({ url, waitsUntil, left, copies }) {
  const oauth = await createOAuthClient({
    issuer: url,
    clientId: 'shop',
    ...(!copies && {
      onChange: ({ refreshToken }) => fetch(`${url}/store`, { method: 'POST', body: refreshToken }),
    }),
    ...(waitsUntil && { waitUntil }),
  })
  const { clientCredentials: _, ...state } = (await oauth.clientCredentials()).state()
  const stored = { ...state, obtainedAt: Date.now() - 600_000, expiresAt: Date.now() + left }
  // With `copies`, each request resumes the stored state, as a web app does.
  return copies ? { fetch: (request) => oauth.resume(stored).fetch(request) } : oauth.resume(stored)
}

export default {
  async fetch(request) {
    const order = await request.json()
    if (!sessions.has(order.name)) sessions.set(order.name, await open(order))
    const reply = sessions.get(order.name).fetch(new Request(`${order.url}/api`))
    // The test's server answers `/held` once it holds the session's own call.
    return new Response(await (await (order.endsEarly ? fetch(`${order.url}/held`) : reply)).text())
  },
}
