import { createProof } from 'epop/client'
import type { CryptoKey } from 'jose'

/** Sends the password with a proof of the key, and gives the token that is bound to that key. */
export async function logIn(
  url: string,
  keyPair: { publicKey: CryptoKey; privateKey: CryptoKey },
  credentials: { username: string; password: string },
): Promise<string> {
  async function post(nonce?: string): Promise<Response> {
    const dpop = await createProof({ keyPair, url, method: 'POST', nonce })
    const headers = { dpop, 'content-type': 'application/json' }
    return fetch(url, { method: 'POST', headers, body: JSON.stringify(credentials) })
  }
  const first = await post()
  // A server that uses nonces refuses the first proof, and names the nonce for the second.
  const nonce = first.ok ? null : first.headers.get('dpop-nonce')
  const response = nonce ? await post(nonce) : first
  if (!response.ok) throw new Error(`The log-in failed with ${response.status}: ${await response.text()}`)
  return ((await response.json()) as { access_token: string }).access_token
}
