import { createPublicKey, verify } from 'node:crypto'
import {
  createVerifier,
  memoryReplayStore,
  type Reason,
  type Verifier,
  type VerifierOptions,
} from '@epop/core'
import type { Request as ExpressRequest, Response as ExpressResponse } from 'express'
import { auth } from 'express-oauth2-jwt-bearer'
import * as oauth from 'oauth4webapi'
import { toDer } from '../packages/core/src/crypto/der.ts'
import { API, type Holder, PATH, presign, type RequestHeaders } from './fixtures.ts'
import { type Batch, IN_FLIGHT, runAll } from './measure.ts'

/** Turns signed requests into calls of one verifier. */
export type Runner = (requests: RequestHeaders[]) => Batch

export function verifierFor(issuer: string, options: VerifierOptions = {}): Verifier {
  return createVerifier({ issuer, audience: API, publicUrl: API, ...options })
}

/** With the default memory store, so the replay check is on. */
export function epop(verifier: Verifier, reason?: Reason): Runner {
  return (requests) =>
    requests.map((headers) => async () => {
      const result = await verifier.verifyRequest({ method: 'GET', url: PATH, headers })
      const received = result.ok ? undefined : result.reason
      if (received !== reason)
        throw new Error(`Expected ${reason ?? 'acceptance'}, got ${received ?? 'acceptance'}`)
    })
}

/** A compiler's threads count as CPU, and are busy for the first tens of thousands of requests. */
export async function warmUp(issuer: string, holders: Holder[]): Promise<void> {
  const requests = [...(await presign('EPOP', holders, 1000)), ...(await presign('DPoP', holders, 1000))]
  // Each new verifier has a new store, to which these proofs are new.
  for (let pass = 0; pass < 20; pass++)
    await runAll(epop(verifierFor(issuer, { replay: memoryReplayStore() }))(requests), IN_FLIGHT)
}

export function peerMiddleware(issuer: string): ReturnType<typeof auth> {
  return auth({ issuerBaseURL: issuer, audience: API, dpop: { enabled: true, required: true } })
}

/** Called with the few members of a request that it reads, so that Express adds no time. */
export function expressOauth2JwtBearer(issuer: string): Runner {
  const middleware = peerMiddleware(issuer)
  return (requests) =>
    requests.map((headers) => {
      const get = (name: string): string | undefined => headers[name.toLowerCase()]
      const req = {
        headers,
        method: 'GET',
        protocol: 'http',
        originalUrl: PATH,
        query: {},
        get,
        is: () => false,
      }
      return () =>
        new Promise<void>((resolve, reject) => {
          const next = (error?: unknown): void => (error ? reject(error) : resolve())
          middleware(req as unknown as ExpressRequest, {} as ExpressResponse, next)
        })
    })
}

export function oauth4webapi(issuer: string): Runner {
  const server = { issuer, jwks_uri: `${issuer}/jwks` }
  const options = { requireDPoP: true, [oauth.allowInsecureRequests]: true }
  return (requests) =>
    requests.map((headers) => {
      const request = new Request(API + PATH, { headers })
      return () => oauth.validateJwtAccessToken(server, request, API, options)
    })
}

/** The baseline: `crypto.verify` on a proof's own bytes, in its cheapest form, with the key imported and all decoding done. */
export function bareVerify(): Runner {
  const keys = new Map<string, ReturnType<typeof createPublicKey>>()
  return (requests) =>
    requests.map(({ authorization = '', dpop = authorization.slice('EPOP '.length) }) => {
      const [header = '', payload, encoded = ''] = dpop.split('.')
      const { jwk } = JSON.parse(Buffer.from(header, 'base64url').toString())
      const key = keys.get(header) ?? createPublicKey({ key: jwk, format: 'jwk' })
      keys.set(header, key)
      const [signed, raw] = [Buffer.from(`${header}.${payload}`), Buffer.from(encoded, 'base64url')]
      const [digest, signature] = jwk.kty === 'EC' ? ['sha256', toDer(raw)] : [null, raw]
      return () => {
        if (!verify(digest, signed, key, signature)) throw new Error('Bad signature')
      }
    })
}
