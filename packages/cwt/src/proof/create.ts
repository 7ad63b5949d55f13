import { describeKey } from '@epop/client'
import type { Actx, ContextType } from '@epop/core'
import { backend, signWithKey } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { encode, Tag } from '../cbor/codec.ts'
import type { LabelMap } from '../cbor/type-checks.ts'
import { algorithmByName } from '../cose/algorithms.ts'
import { jwkToCoseKey } from '../cose/cose-key.ts'
import { authenticatedBytes, HEADER, TAGS } from '../cose/message.ts'
import { CLAIMS, type Labels, readLabels } from '../labels.ts'
import { PROOF_TYPE, writeContext } from './actx.ts'

/** Options for `createCwtProof`. */
export interface CwtProofOptions {
  keyPair: CryptoKeyPair
  /** The token as it will be sent: as text over HTTP, and as bytes over MOQT. */
  accessToken?: string | Uint8Array
  actx: Actx
  /** The integer keys of the fields of `actx`, as in the server's context type. */
  cwtKeys?: ContextType['cwtKeys']
  /** The server's latest nonce. */
  nonce?: string
  labels?: Partial<Labels>
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Creates a `dpop-proof+cwt` proof, which is valid for one request.
 *
 * @example
 * const proof = await createCwtProof({ keyPair, accessToken, actx: { type: 'queue', action: 'send' } })
 */
export async function createCwtProof(options: CwtProofOptions): Promise<Uint8Array> {
  options = option.copy(options, 'options', [
    'keyPair',
    'accessToken',
    'actx',
    'cwtKeys',
    'nonce',
    'labels',
    'now',
  ])
  const { keyPair, accessToken, actx, nonce } = options
  const now = option.callback(options.now, 'now') ?? Date.now
  const labels = readLabels(options.labels)
  option.text(actx?.type, 'actx.type')
  const { alg, jwk } = await describeKey(keyPair)
  const header: LabelMap = new Map()
    .set(HEADER.alg, algorithmByName(alg)?.id ?? option.wrong('keyPair', `has ${alg}, which CWT proofs lack`))
    .set(labels.proofKey, jwkToCoseKey(jwk))
    .set(HEADER.typ, PROOF_TYPE)

  const claims: LabelMap = new Map()
    .set(CLAIMS.iat, Math.floor(now() / 1000))
    .set(CLAIMS.cti, crypto.getRandomValues(new Uint8Array(16)))
    .set(labels.actx, writeContext(actx, options.cwtKeys))
  if (nonce !== undefined) claims.set(labels.nonce, option.text(nonce, 'nonce'))
  if (accessToken !== undefined)
    claims.set(labels.ath, backend.decodeBase64url(await backend.sha256(accessToken)))

  const protectedBytes = encode(header, 'keyPair')
  const content = encode(claims, 'actx')
  const data = new Uint8Array(authenticatedBytes({ type: 'Sign1', protectedBytes, content }))
  const signature = await signWithKey(keyPair.privateKey, { alg, jwk }, data)
  return encode(new Tag([protectedBytes, new Map(), content, signature], TAGS.Sign1), 'actx')
}
