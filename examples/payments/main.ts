import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createClient } from 'epop/client'
import { createTestIssuer } from 'epop/testing'
import { createApp } from './app.ts'

// The test issuer stands in for your identity provider.
const issuer = await createTestIssuer()
const accessToken = await issuer.token({ scope: 'payments:write' })

const server = createServer().listen(0, '127.0.0.1')
await once(server, 'listening')
const publicUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
server.on('request', createApp({ ...issuer.options, publicUrl, strictTokens: true }))

/** `change` alters the request after it has been signed. */
async function pay(title: string, key: string, amount: number, change = (init: RequestInit) => init) {
  const client = createClient({
    keyPair: issuer.keyPair,
    accessToken,
    bind: { headers: ['idempotency-key'], body: true },
    fetch: (url, init) => fetch(url, init.method === 'POST' ? change(init) : init),
  })
  const response = await client.fetch(`${publicUrl}/payments`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'idempotency-key': key },
    body: JSON.stringify({ to: 'shop', amount }),
  })
  console.log(`${title}: ${response.status} ${await response.text()}`)
}

await pay('A payment', 'key-1', 10)
await pay('The same payment again', 'key-1', 10)
await pay('Another payment with the same key', 'key-1', 20)
await pay('A body that was changed on its way', 'key-2', 10, (init) => ({
  ...init,
  body: JSON.stringify({ to: 'thief', amount: 1000 }),
}))
await pay('A key that was changed on its way', 'key-1', 10, (init) => {
  const headers = new Headers(init.headers)
  headers.set('idempotency-key', 'key-3')
  return { ...init, headers }
})

server.close()
server.closeAllConnections()
