import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createEnvelope, createProof, describeKey, generateKeyPair } from '@epop/client'
import type { Algorithm, ReplayStore } from '@epop/core'
import { SignJWT } from 'jose'
import type { Contender } from './measure.ts'

export const API = 'http://api.example.com'
export const PATH = '/orders'

export type Scheme = 'EPOP' | 'DPoP'
export type RequestHeaders = Record<string, string>

/** A client's key, and the token that is bound to it. */
export interface Holder {
  keyPair: CryptoKeyPair
  accessToken: string
}

export interface Issuer {
  url: string
  jwks: { keys: object[] }
  holders(count: number, alg: Algorithm): Promise<Holder[]>
}

export async function listen(handler: RequestListener): Promise<number> {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

/** Serves discovery and keys, so that every verifier finds them as it would in production. */
export async function startIssuer(): Promise<Issuer> {
  const signingKeys = await generateKeyPair('RS256')
  const keys = [{ ...(await describeKey(signingKeys)).jwk, kid: 'one', alg: 'RS256' }]
  const port = await listen((req, res) => {
    const metadata = {
      issuer: url,
      jwks_uri: `${url}/jwks`,
      id_token_signing_alg_values_supported: ['RS256'],
    }
    res
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify(req.url === '/jwks' ? { keys } : metadata))
  })
  const url = `http://127.0.0.1:${port}`

  async function holder(alg: Algorithm): Promise<Holder> {
    const keyPair = await generateKeyPair(alg)
    return { keyPair, accessToken: await mintToken(url, signingKeys, keyPair) }
  }
  return {
    url,
    jwks: { keys },
    holders: (count, alg) => Promise.all(Array.from({ length: count }, () => holder(alg))),
  }
}

export async function mintToken(
  issuer: string,
  signingKeys: CryptoKeyPair,
  clientKeys: CryptoKeyPair,
): Promise<string> {
  const { jkt } = await describeKey(clientKeys)
  return new SignJWT({ client_id: 'shop', scope: 'orders:read orders:write', cnf: { jkt } })
    .setProtectedHeader({ typ: 'at+jwt', alg: (await describeKey(signingKeys)).alg, kid: 'one' })
    .setIssuer(issuer)
    .setAudience(API)
    .setSubject(crypto.randomUUID())
    .setJti(crypto.randomUUID())
    .setIssuedAt()
    .setExpirationTime('2h')
    .sign(signingKeys.privateKey)
}

export async function headersFor(
  scheme: Scheme,
  holder: Holder,
  url: string = API + PATH,
  now = Date.now,
): Promise<RequestHeaders> {
  const method = 'GET'
  const host = new URL(API).host
  if (scheme === 'EPOP') {
    return {
      host,
      authorization: `EPOP ${await createEnvelope({ ...holder, rctx: { res: url, method }, now })}`,
    }
  }
  return {
    host,
    authorization: `DPoP ${holder.accessToken}`,
    dpop: await createProof({ ...holder, url, method, now }),
  }
}

/** Requests with a fresh proof each, from the holders in turn. */
export async function presign(scheme: Scheme, holders: Holder[], count: number): Promise<RequestHeaders[]> {
  const signing = Array.from({ length: count }, (_, index) =>
    headersFor(scheme, holders[index % holders.length] as Holder),
  )
  return (await Promise.all(signing)).map(asReceived)
}

/** New flat strings, as an HTTP parser gives them: V8 has not yet hashed these. */
export function asReceived(headers: RequestHeaders): RequestHeaders {
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [name, Buffer.from(value).toString('latin1')]),
  )
}

/** Claims of new keys, for a replay store. */
export function claims(store: ReplayStore, count: number): Contender {
  return () =>
    Array.from({ length: count }, () => {
      const key = randomBytes(32).toString('base64url')
      return async () => {
        if (!(await store.claim(key, 5000, Date.now()))) throw new Error('A new key was refused')
      }
    })
}
