// Runs in Firefox, and posts the result of each case to the server that served it.
import { createClient, importKeyPair } from '@epop/client'
import { createOAuthClient } from '@epop/client/oauth'

const { key, accessToken, issuer, api, login } = await (await fetch('/settings')).json()
const put = (body) => new Request('/echo', { method: 'PUT', body })
const echoOf = async (response) => ({ status: response.status, ...(await response.json()) })

function formWithFile() {
  const form = new FormData()
  form.set('file', new Blob(['data']), 'data.txt')
  return form
}

const REQUESTS = {
  text: (send) => send(put('data')),
  bytes: (send) => send(put(new Uint8Array([0, 255, 128]))),
  blob: (send) => send(put(new Blob(['data'], { type: 'text/csv' }))),
  parameters: (send) => send(put(new URLSearchParams({ a: 'b c' }))),
  form: (send) => send(put(formWithFile())),
  redirected: (send) => send('/redirect'),
  overridden: (send) => send(put('old'), { body: 'data' }),
  'no body': (send) => send(put()),
  get: (send) => send(new Request('/echo')),
  'already read': async (send) => {
    const request = put('data')
    await request.text()
    return send(request)
  },
}

const results = {}
async function record(name, run) {
  results[name] = await run().catch((error) => ({ error: error.name, message: error.message }))
}

for (const scheme of ['EPOP', 'DPoP']) {
  for (const [name, request] of Object.entries(REQUESTS)) {
    await record(`${scheme} ${name}`, async () => {
      // A new client has no nonce, so each DPoP request is sent twice.
      const client = createClient({ keyPair: await importKeyPair(key), accessToken, scheme })
      const response = await request(client.fetch)
      return response.type === 'opaqueredirect' ? { type: response.type } : echoOf(response)
    })
  }
}

await record('session', async () => {
  const oauth = await createOAuthClient({ issuer, clientId: 'spa' })
  const { url, pending } = await oauth.startLogin(login)
  const callbackUrl = await (await fetch('/log-in', { method: 'POST', body: url })).text()
  const session = await oauth.finishLogin(callbackUrl, pending)
  const call = async () => echoOf(await session.fetch(new Request(api, { method: 'PUT', body: 'data' })))
  const before = await call()
  await session.refresh()
  await session.rotateKey()
  const after = await call()
  await session.revoke()
  return { before, after }
})

await fetch('/results', { method: 'POST', body: JSON.stringify(results) })
