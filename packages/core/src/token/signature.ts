import { type CryptoKey, errors, exportJWK } from 'jose'
import { backend } from '#crypto'
import { readPublicJwk } from '../crypto/jwk.ts'
import type { KeySet, Keys } from '../issuer/keys.ts'
import type { Algorithm } from '../model/algorithms.ts'
import type { PublicKey } from '../model/key.ts'
import { Refusal } from '../model/refusal.ts'

/** What a token's signature covers, and how its header names the key. */
export interface SignedToken {
  alg: Algorithm
  kid: string | undefined
  signed: string
  signature: Uint8Array
}

// jose picks the key. The backend checks the signature, which on Node costs half of jose's WebCrypto call.
const imported = new WeakMap<CryptoKey, PublicKey>()

/** Gives the key set that vouched for the token. */
export async function checkTokenSignature(token: SignedToken, keys: Keys): Promise<KeySet> {
  const known = await keys.get()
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
    const key = imported.get(candidate) ?? (await importKey(candidate, token.alg))
    if (await key?.verify(token.signed, token.signature)) return 'valid'
  }
  return candidates.length > 0 ? 'invalid' : 'no_key'
}

async function candidatesFor({ alg, kid }: SignedToken, keySet: KeySet): Promise<CryptoKey[]> {
  const keys: CryptoKey[] = []
  try {
    keys.push(await keySet({ alg, kid }))
  } catch (error) {
    if (error instanceof errors.JWKSMultipleMatchingKeys) for await (const key of error) keys.push(key)
  }
  return keys
}

/** An issuer's key meets the same limits as a client's, or verifies nothing. jose makes one for each `alg`. */
async function importKey(candidate: CryptoKey, alg: Algorithm): Promise<PublicKey | undefined> {
  try {
    const key = await backend.importPublicKey(readPublicJwk(await exportJWK(candidate), alg), alg, {})
    imported.set(candidate, key)
    return key
  } catch {
    return undefined
  }
}
