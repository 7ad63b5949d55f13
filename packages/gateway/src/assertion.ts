// A short-lived JWT about the caller, with which a service can tell that a request came through the gateway.
import { readFile } from 'node:fs/promises'
import { describeKey, importKeyPair } from '@epop/client'
import type { Auth } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { SignJWT } from 'jose/jwt/sign'
import type { ForwardedRequest } from './forwarded.ts'
import { claimText } from './identity.ts'

export interface AssertionSigner {
  /** The public key, as a JWK Set. */
  jwks: { keys: object[] }
  sign(auth: Auth, request: ForwardedRequest): Promise<string>
}

const LIFETIME_SECONDS = 60

export async function loadAssertionSigner(file: string, audience: string): Promise<AssertionSigner> {
  const text = await readFile(file).catch((error: NodeJS.ErrnoException) =>
    option.wrong(
      'assertionKey',
      `names a file that cannot be read (${error.code}); make one with epop keygen`,
    ),
  )
  const keyPair = await importKeyPair(text).catch(() =>
    option.wrong('assertionKey', 'must name a file with a private key, as a JWK or as PEM'),
  )
  const { alg: keyAlgorithm, jwk, jkt: kid } = await describeKey(keyPair)
  if ('crv' in jwk && jwk.crv === 'Ed448') option.wrong('assertionKey', 'cannot be an Ed448 key')
  // Many JWT libraries know Ed25519 only by its older name.
  const alg = keyAlgorithm === 'Ed25519' ? 'EdDSA' : keyAlgorithm

  return {
    jwks: { keys: [{ ...jwk, kid, alg, use: 'sig' }] },
    sign({ payload, clientId, scopes, jkt }, { method, url }) {
      const iat = Math.floor(Date.now() / 1000)
      return new SignJWT({
        iss: 'epop-gateway',
        aud: audience,
        iat,
        exp: iat + LIFETIME_SECONDS,
        sub: claimText(payload.sub),
        token_iss: payload.iss,
        client_id: clientId,
        scope: scopes.filter((scope) => !/\s/.test(scope)).join(' '),
        jkt,
        method,
        path: url.split('?', 1)[0],
      })
        .setProtectedHeader({ typ: 'epop-assertion+jwt', alg, kid })
        .sign(keyPair.privateKey)
    },
  }
}
