// The keys of an exported session. An ordinary key is stored as its private JWK, and an external key as its public one.
import { isExternalKey, type PublicJwk, thumbprint } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { exportKeyPair, importKeyPair } from '../../key-import-export.ts'
import { describeKey } from '../../keys.ts'

/** Returns the external key that has this thumbprint. */
export type ExternalKeyLookup = (
  jkt: string,
) => CryptoKeyPair | undefined | Promise<CryptoKeyPair | undefined>

// A store can lag behind by a rotation, and each state has up to two keys.
const MAX_RECENT_KEYS = 4

export async function exportSessionKey(keyPair: CryptoKeyPair): Promise<JsonWebKey> {
  if (!isExternalKey(keyPair.privateKey)) return exportKeyPair(keyPair)
  const { alg, jwk } = await describeKey(keyPair)
  return { alg, ...jwk }
}

/** Reads the keys of one stored session: at `import`, and again whenever its lock is taken. */
export class SessionKeys {
  readonly #lookUp: ExternalKeyLookup
  #recent: CryptoKeyPair[] = []

  constructor(given?: CryptoKeyPair | ExternalKeyLookup) {
    this.#lookUp = typeof given === 'function' ? given : () => given
  }

  /** Keeps an external key that the session uses, since one from `rotateKey` may be unknown to the lookup. */
  remember(keyPair: CryptoKeyPair | undefined): void {
    if (!keyPair || !isExternalKey(keyPair.privateKey)) return
    this.#recent = [...new Set([keyPair, ...this.#recent])].slice(0, MAX_RECENT_KEYS)
  }

  async import(jwk: JsonWebKey): Promise<CryptoKeyPair> {
    const isPublic = isRecord(jwk) && typeof jwk.kty === 'string' && jwk.d === undefined
    // The key is extractable so that the session can be exported again after its next change.
    if (!isPublic) return importKeyPair(jwk, { extractable: true })
    const jkt = await thumbprint(jwk as PublicJwk)
    for (const keyPair of this.#recent) {
      if ((await describeKey(keyPair)).jkt === jkt) return keyPair
    }
    const found = await this.#lookUp(jkt)
    if (!found || (await describeKey(found)).jkt !== jkt) {
      option.wrong('keyPair', `must give the session's external key, whose thumbprint is ${jkt}`)
    }
    // With any other key, the next save would fail or would write the private key to the store.
    if (!isExternalKey(found.privateKey)) option.wrong('keyPair', 'must come from externalKey()')
    this.remember(found)
    return found
  }
}
