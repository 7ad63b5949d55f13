import { type KeyProvider, type KeySet, selectKeys } from '../issuer/key-set.ts'
import type { Algorithm, TokenAlgorithm } from '../model/algorithms.ts'
import type { WaitUntil } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import { SharedSecret } from './secret.ts'

/** What a token's signature covers, and how its header names the key. */
export interface SignedToken {
  alg: TokenAlgorithm
  kid: string | undefined
  signed: string
  signature: Uint8Array
  iss: string
}

/** Checks a JWT's signature. Returns a function that tells whether the keys that verified it are still current. */
export async function checkTokenSignature(
  token: SignedToken,
  keys: KeyProvider | SharedSecret,
  waitUntil: WaitUntil | undefined,
): Promise<() => boolean> {
  if (keys instanceof SharedSecret) {
    await keys.checkSignature(token.alg, token.signed, token.signature)
    return () => true
  }
  const { version } = await findVerifyingSet(token, keys, waitUntil)
  return () => keys.isCurrent(version)
}

async function findVerifyingSet(
  token: SignedToken,
  keys: KeyProvider,
  waitUntil: WaitUntil | undefined,
): Promise<KeySet> {
  const known = await keys.get(waitUntil)
  const refusal = await tryKeys(token, known)
  if (!refusal) return known

  // The issuer may have added a key, or replaced one under the same `kid`. A cooldown limits these fetches.
  let latest: KeySet
  try {
    latest = await keys.refresh()
  } catch (unavailable) {
    // While the issuer is down, a key that the token names is still the best evidence that we have.
    throw token.kid === undefined || refusal.reason === 'token_key_unknown' ? unavailable : refusal
  }
  const latestRefusal = latest === known ? refusal : await tryKeys(token, latest)
  if (latestRefusal) throw latestRefusal
  return latest
}

/** Returns `undefined` if a key of the set verifies the token, and otherwise the reason to refuse it. */
async function tryKeys(token: SignedToken, keySet: KeySet): Promise<Refusal | undefined> {
  const alg = token.alg as Algorithm
  let refusal: Refusal | undefined
  let flaw: string | undefined
  for (const candidate of selectKeys(keySet, alg, token.kid)) {
    const key = await candidate.load(alg)
    if (typeof key === 'string') flaw = key
    else if (!(await key.verify(token.signed, token.signature))) refusal ??= new Refusal('token_signature')
    else if (candidate.signsFor(token.iss)) return undefined
    else refusal = new Refusal('token_issuer', candidate.issuer, token.iss)
  }
  // The token may be good, and signed by the key that we cannot use.
  if (flaw) return new Refusal('keys_unavailable', undefined, flaw)
  return refusal ?? new Refusal('token_key_unknown', undefined, token.kid)
}
