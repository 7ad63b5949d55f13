// Keys pass between our types and the user's Web Crypto types, with the DOM lib or without it.
import assert from 'node:assert/strict'
import { createClient, describeKey, generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import { type Jwk, jwkToCoseKey } from '@epop/cwt'
import { createTestIssuer } from '@epop/testing'

async function main(): Promise<void> {
  const ours = await generateKeyPair('ES256')
  const jwk: Jwk = await crypto.subtle.exportKey('jwk', ours.publicKey)
  assert.equal(jwkToCoseKey(jwk).get(1), 2)
  // @ts-expect-error: a key has a real type
  ours.privateKey.misspelt

  const keyPair = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, ['sign'])
  const issuer = await createTestIssuer()
  const verifier = createVerifier({ ...issuer.options, publicUrl: 'https://api.test' })
  const client = createClient({
    keyPair,
    accessToken: await issuer.token({ keyPair }),
    async fetch(url, init) {
      const result = await verifier.verifyRequest(new Request(url, init))
      return new Response(result.ok ? result.auth.jkt : result.reason)
    },
  })
  const response = await client.fetch(new Request('https://api.test/orders'))
  assert.equal(await response.text(), (await describeKey(keyPair)).jkt)
}
main()
