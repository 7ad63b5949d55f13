import { type CryptoKey, errors, exportJWK } from 'jose'
import { readPublicJwk } from '../crypto/jwk.ts'
import { importPublicKey } from '../crypto/public-key.ts'
import type { KeySet, Keys } from '../issuer/keys.ts'
import type { Algorithm, TokenAlgorithm } from '../model/algorithms.ts'
import type { WaitUntil } from '../model/awaitable.ts'
import type { PublicKey } from '../model/key.ts'
import { Refusal } from '../model/refusal.ts'
import { Secret } from './secret.ts'

/** What a token's signature covers, and how its header names the key. */
export interface SignedToken {
  alg: TokenAlgorithm
  kid: string | undefined
  signed: string
  signature: Uint8Array
  /** Its `iss`, if `resolveIssuer` gave the keys. */
  tenant: string | undefined
}

// jose picks the key. The backend checks the signature, which on Node costs half of jose's WebCrypto call.
const imported = new WeakMap<CryptoKey, PublicKey>()

/** Gives a function that says whether the keys which vouched for the token still stand. */
export async function checkTokenSignature(
  token: SignedToken,
  keys: Keys | Secret,
  waitUntil: WaitUntil | undefined,
): Promise<() => boolean> {
  if (keys instanceof Secret) {
    await keys.checkSignature(token.alg, token.signed, token.signature)
    return () => true
  }
  const keySet = await findVouchingSet(token, keys, waitUntil)
  const { kid, tenant } = token
  const other = tenant && keySet.reserved.find((key) => key.issuer !== tenant && (kid ?? key.kid) === key.kid)
  if (other) throw new Refusal('token_issuer', other.issuer, tenant)
  return () => keys.isCurrent(keySet)
}

async function findVouchingSet(
  token: SignedToken,
  keys: Keys,
  waitUntil: WaitUntil | undefined,
): Promise<KeySet> {
  const known = await keys.get(waitUntil)
  const outcome = await tryKeys(token, known)
  if (outcome === 'valid') return known

  // The issuer may have a new key. Without a `kid`, that shows only as a wrong signature.
  if (outcome === 'no_key' || token.kid === undefined) {
    const latest = await keys.refresh()
    if (latest !== known && (await tryKeys(token, latest)) === 'valid') return latest
  }
  if (outcome === 'no_key') throw new Refusal('token_key_unknown', undefined, token.kid)
  throw new Refusal('token_signature')
}

async function tryKeys(token: SignedToken, keySet: KeySet): Promise<'valid' | 'invalid' | 'no_key'> {
  const candidates = await candidatesFor(token, keySet)
  for (const candidate of candidates) {
    const key = imported.get(candidate) ?? (await importKey(candidate, token.alg as Algorithm))
    if (await key?.verify(token.signed, token.signature)) return 'valid'
  }
  return candidates.length > 0 ? 'invalid' : 'no_key'
}

async function candidatesFor({ alg, kid }: SignedToken, keySet: KeySet): Promise<CryptoKey[]> {
  const keys: CryptoKey[] = []
  try {
    keys.push(await keySet.find({ alg, kid }))
  } catch (error) {
    if (error instanceof errors.JWKSMultipleMatchingKeys) for await (const key of error) keys.push(key)
  }
  return keys
}

/** An issuer's key meets the same limits as a client's, or verifies nothing. jose makes one for each `alg`. */
async function importKey(candidate: CryptoKey, alg: Algorithm): Promise<PublicKey | undefined> {
  try {
    const key = await importPublicKey(readPublicJwk(await exportJWK(candidate), alg), alg, {})
    imported.set(candidate, key)
    return key
  } catch {
    return undefined
  }
}
