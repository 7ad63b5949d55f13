// A Worker whose sessions outlive its requests, and whose requests can end before their calls.
import { waitUntil } from 'cloudflare:workers'
import { createOAuthClient } from '@epop/client/oauth'

const sessions = new Map()

async function open({ url, waitsUntil, left }) {
  const oauth = await createOAuthClient({
    issuer: url,
    clientId: 'shop',
    onChange: ({ refreshToken }) => fetch(`${url}/store`, { method: 'POST', body: refreshToken }),
    ...(waitsUntil && { waitUntil }),
  })
  const { clientCredentials: _, ...state } = (await oauth.clientCredentials()).state()
  return oauth.resume({ ...state, obtainedAt: Date.now() - 600_000, expiresAt: Date.now() + left })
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
