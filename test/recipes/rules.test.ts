// The opening example of docs/rules.md, run as it stands.
import { once } from 'node:events'
import { exportKeyPair, generateKeyPair } from '@epop/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../support/http.ts'
import { blockOf, runBlock, serveIssuer } from '../support/recipe.ts'

test("the rules page's client gets into its server, and a proof without the query or the URN does not", async () => {
  const { port, url, close } = await listen()
  const issuer = await serveIssuer(url)
  await close()
  const addresses = { 'http://127.0.0.1:9400': issuer.url, 'http://127.0.0.1:3000': url }
  const listening = { ...addresses, 'listen(3000': `listen(${port}` }
  const { server } = await runBlock(blockOf('docs/rules.md', 'Example', listening, 'js'))
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(async () => {
    log.mockRestore()
    server.close()
    await issuer.close()
  })
  if (!server.listening) await once(server, 'listening')

  const keyPair = await generateKeyPair('ES256', { extractable: true })
  const token = { access_token: await issuer.token({ scope: 'orders:read', keyPair }) }
  const files = {
    "readFileSync('epop-key.json', 'utf8')": JSON.stringify(JSON.stringify(await exportKeyPair(keyPair))),
    "readFileSync('token.json', 'utf8')": JSON.stringify(JSON.stringify(token)),
  }
  const { client } = await runBlock(
    blockOf('docs/rules.md', 'A client', { ...addresses, ...files }, 'js'),
    'client',
  )
  expect(log.mock.calls.flat()).toEqual([200, 200, 200])

  expect((await client.fetch(`${url}/search?q=tea`, { rctx: { res: `${url}/search` } })).status).toBe(401)
  expect((await client.fetch(`${url}/orders/7`)).status).toBe(401)
  expect((await client.fetch(`${url}/orders/8`, { rctx: { res: 'urn:shop:order:7' } })).status).toBe(401)
})
