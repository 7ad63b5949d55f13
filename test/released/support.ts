// What the recording and the test of it both need. It uses nothing that the release lacks.
import { Readable } from 'node:stream'
import { main } from '../../packages/cli/src/main.ts'
import { ISSUER } from './program.ts'

/** Runs the `epop` command, and gives its JSON. */
export async function command(args, env = {}) {
  let output = ''
  const stdout = { write: (text) => (output += text) }
  await main([...args, '--json'], { stdin: Readable.from([]), stdout, stderr: process.stderr, env })
  return JSON.parse(output)
}

/** Plays the user's browser, and gives the URL that it is sent back to. */
export async function browse(send, start) {
  const cookies = new Map()
  let url = new URL(start)
  while (url.origin === ISSUER) {
    const response = await send(url, { headers: { cookie: [...cookies.values()].join('; ') } })
    if (!response.headers.has('location')) throw new Error(`The log-in stopped: ${await response.text()}`)
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0])
    url = new URL(response.headers.get('location'), url)
  }
  return url.href
}

/** Answers the client credentials grant, which the program's issuer lacks, and adds each request to `forms`. */
export const withClientCredentials = (send, forms) => async (url, init) => {
  const form = Object.fromEntries(new URLSearchParams(init.body))
  if (form.grant_type !== 'client_credentials') return send(url, init)
  forms.push(form)
  return Response.json({ access_token: 'of-the-service', token_type: 'DPoP', expires_in: 600 })
}

/** The replay entries. The fence's keys have their own tests, in packages/redis. */
export async function entriesIn(redis) {
  const entries = {}
  for (const key of (await redis.keys('*')).sort()) {
    if (key.includes('fence')) continue
    entries[key] = { value: await redis.get(key), seconds: Math.ceil((await redis.pttl(key)) / 1000) }
  }
  return entries
}

// A session's state holds Web Crypto keys, which its user had to export to store it.
export const saveKeys = ({ privateKey }) => crypto.subtle.exportKey('jwk', privateKey)

export async function loadKeys({ kty, crv, x, y, d }) {
  const load = (jwk, use) =>
    crypto.subtle.importKey('jwk', jwk, { name: 'ECDSA', namedCurve: crv }, true, [use])
  return {
    privateKey: await load({ kty, crv, x, y, d }, 'sign'),
    publicKey: await load({ kty, crv, x, y }, 'verify'),
  }
}

export const subscription = (token) => ({
  token: new Uint8Array(Buffer.from(token, 'base64url')),
  action: 'SUBSCRIBE',
  namespace: ['live'],
  track: 'video',
})
