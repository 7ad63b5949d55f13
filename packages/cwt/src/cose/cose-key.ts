import { backend } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { isObject } from '@epop/core/internal/util'
import { encode } from '../cbor/codec.ts'
import { isBytes, isMap, isSameBytes, type LabelMap } from '../cbor/type-checks.ts'
import { utf8 } from '../encoding.ts'
import { algorithmById, algorithmByName } from './algorithms.ts'

/** A JSON Web Key. To create or verify a message it needs an `alg`, and it is used only with that algorithm. */
export interface Jwk extends JsonWebKey {
  kid?: string
}

type Member = 'crv' | 'x' | 'y' | 'd' | 'n' | 'e' | 'p' | 'q' | 'dp' | 'dq' | 'qi' | 'k'

const [KTY, KID, ALG, KEY_OPS] = [1, 2, 3, 4]
// RFC 9053 §7 and RFC 8230 §4. The members have the labels -1, -2 and so on; the first few are required.
const KEY_TYPES: readonly { kty: string; id: number; members: Member[]; required: number }[] = [
  { kty: 'OKP', id: 1, members: ['crv', 'x', 'y', 'd'], required: 2 },
  { kty: 'EC', id: 2, members: ['crv', 'x', 'y', 'd'], required: 3 },
  { kty: 'RSA', id: 3, members: ['n', 'e', 'd', 'p', 'q', 'dp', 'dq', 'qi'], required: 2 },
  { kty: 'oct', id: 4, members: ['k'], required: 1 },
]
// Both are numbered from 1.
const CURVES = ['P-256', 'P-384', 'P-521', 'X25519', 'X448', 'Ed25519', 'Ed448']
const OPERATIONS = ['sign', 'verify', 'encrypt', 'decrypt', 'wrapKey', 'unwrapKey', 'deriveKey', 'deriveBits']
const MAC_OPERATIONS = ['sign', 'verify']

/**
 * Converts a JWK to a COSE_Key, with its `kid`, its `alg` and any private members. The key's operations come from
 * `key_ops`, or else from `use`.
 *
 * @example
 * const coseKey = jwkToCoseKey({ kty: 'OKP', crv: 'Ed25519', x })
 */
export function jwkToCoseKey(jwk: Jwk): LabelMap {
  const key = keyMaterialOf(jwk, 'all')
  if (jwk.kid !== undefined) key.set(KID, utf8(option.text(jwk.kid, 'jwk.kid')))
  const operations = operationsOf(jwk)
  if (operations) key.set(KEY_OPS, operations)
  if (jwk.alg === undefined) return key
  return key.set(ALG, algorithmByName(jwk.alg)?.id ?? option.wrong('jwk.alg', 'is not supported in COSE'))
}

/** COSE has no `use`, and gives MAC operations other numbers than signature operations. */
function operationsOf({ kty, use, key_ops: listed }: Jwk): (number | string)[] | undefined {
  if (listed === undefined && use === undefined) return undefined
  const byUse = use === 'sig' ? MAC_OPERATIONS : use === 'enc' ? OPERATIONS.slice(2) : use
  const names = kty === 'oct' ? [...OPERATIONS, ...MAC_OPERATIONS] : OPERATIONS
  return option
    .list(listed ?? byUse, 'jwk.key_ops', option.text)
    .map((name) => names.lastIndexOf(name) + 1 || name)
}

/**
 * Computes a key's RFC 9679 thumbprint with SHA-256, as base64url. A token that is bound to the key has it in
 * `cnf.ckt`.
 *
 * @example
 * const ckt = await coseThumbprint(jwk)
 */
export async function coseThumbprint(jwk: Jwk): Promise<string> {
  // The labels 1, -1, -2, -3 are already in deterministic order.
  return backend.sha256(encode(keyMaterialOf(jwk, 'required'), 'jwk'))
}

function keyMaterialOf(jwk: Jwk, which: 'all' | 'required'): LabelMap {
  const type = KEY_TYPES.find(({ kty }) => isObject(jwk) && kty === jwk.kty)
  if (!type) option.wrong('jwk.kty', 'must be OKP, EC, RSA or oct')
  const key: LabelMap = new Map([[KTY, type.id]])
  type.members.forEach((member, index) => {
    const text = jwk[member]
    if (index >= type.required && (which === 'required' || text === undefined)) return
    const name = `jwk.${member}`
    const value =
      member === 'crv' ? CURVES.indexOf(String(text)) + 1 : backend.decodeBase64url(option.text(text, name))
    key.set(-1 - index, value || option.wrong(name, 'is not well formed'))
  })
  return key
}

/**
 * Converts a COSE_Key to a JWK, with any private members. Returns `undefined` if the key is malformed or has a
 * compressed point. A `kid` that is not UTF-8 text is left out.
 *
 * @example
 * const jwk = coseKeyToJwk(decoded.protectedHeader.get(4))
 */
export function coseKeyToJwk(key: unknown): Jwk | undefined {
  if (!isMap(key)) return undefined
  const type = KEY_TYPES.find(({ id }) => id === key.get(KTY))
  if (!type) return undefined
  const jwk: Jwk = { kty: type.kty }
  for (const [index, member] of type.members.entries()) {
    const value = key.get(-1 - index)
    if (value === undefined && index >= type.required) continue
    jwk[member] =
      member === 'crv' ? nameOf(value, CURVES) : isBytes(value) ? backend.encodeBase64url(value) : undefined
    if (!jwk[member]) return undefined
  }
  const [kid, alg, operations] = [key.get(KID), key.get(ALG), key.get(KEY_OPS)]
  const kidText = isBytes(kid) && textOf(kid)
  if (kidText) jwk.kid = kidText
  // An algorithm or operation that has no name in JOSE must still restrict the key.
  if (alg !== undefined) jwk.alg = algorithmById(alg)?.name ?? 'unknown'
  if (operations !== undefined) {
    jwk.key_ops = [operations].flat().map((id) => nameOf(id, [...OPERATIONS, ...MAC_OPERATIONS]) ?? 'unknown')
  }
  return jwk
}

/**
 * Returns `undefined` unless the text encodes to the same bytes, because a key with an altered `kid` would never be
 * tried.
 */
function textOf(kid: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(kid)
  return isSameBytes(utf8(text), kid) ? text : undefined
}

function nameOf(id: unknown, names: readonly string[]): string | undefined {
  return typeof id === 'number' ? names[id - 1] : undefined
}
