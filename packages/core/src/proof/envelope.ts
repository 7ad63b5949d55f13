import type { ImportedProofKey } from '../model/key.ts'
import { ENVELOPE_TYPE, type Proof, type Rctx } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { isObject } from '../util/json.ts'
import { readHeaderHashes } from './header-hashes.ts'
import { readIat, readJti, readJws, readText } from './jws.ts'
import type { ProofPolicy } from './policy.ts'

const TYPES = [ENVELOPE_TYPE]

/** Steps 1 and 2 for an EPOP envelope (§3). */
export function readEnvelope(text: unknown, policy: ProofPolicy): Proof {
  if (typeof text !== 'string' || text === '') throw new Refusal('proof_missing')
  const { header, claims, signed, signature } = readJws(text, TYPES, policy)
  // §3.2: the server alone sets an envelope's lifetime.
  if (claims.exp !== undefined) throw new Refusal('proof_malformed', 'no exp')
  return {
    type: header.type,
    header,
    key: header.key,
    signed,
    signature,
    jti: readJti(claims.jti),
    iat: readIat(claims.iat),
    rctx: readRctx(claims.rctx),
    hdr: isObject(claims.rctx) ? readHeaderHashes(claims.rctx.hdr) : undefined,
    ntk: readText(claims.ntk, 'ntk'),
    cnonce: readText(claims.cnonce, 'cnonce'),
    declaredJkt: readDeclaredJkt(claims.cnf),
  }
}

/** Outside a key rotation, an envelope that declares a key must declare the one that signed it. */
export function checkDeclaredKey({ declaredJkt }: Proof, { jkt }: ImportedProofKey): void {
  if (declaredJkt !== undefined && declaredJkt !== jkt) throw new Refusal('cnf_mismatch', jkt, declaredJkt)
}

// §3.2: members that we do not know are ignored.
function readRctx(value: unknown): Rctx | undefined {
  if (value === undefined) return undefined
  if (!isObject(value)) throw new Refusal('proof_malformed', 'an object as rctx')
  const rctx: Rctx = {}
  if (value.res !== undefined) rctx.res = readText(value.res, 'rctx.res')
  if (value.method !== undefined) rctx.method = readText(value.method, 'rctx.method')
  if (value.id !== undefined) rctx.id = readText(value.id, 'rctx.id')
  return rctx
}

function readDeclaredJkt(cnf: unknown): string | undefined {
  if (cnf === undefined) return undefined
  if (!isObject(cnf)) throw new Refusal('proof_malformed', 'an object as cnf')
  return readText(cnf.jkt, 'cnf.jkt')
}
