import { backend } from '@epop/core/internal/crypto'
import { type AccessToken, Refusal, type TokenFormat, type TokenUse } from '@epop/core/internal/formats'
import { isText, type LabelMap } from '../cbor/type-checks.ts'
import { type Message, parseMessage, readBytes } from '../cose/message.ts'
import { checkRegistered, type RegisteredClaims, readRegistered } from '../cwt/claims.ts'
import { verifyLayers } from '../cwt/verify.ts'
import { CLAIMS } from '../labels.ts'
import { readBinding, readProofSettings, readSingleUse } from './binding-and-replay.ts'
import { checkClaims } from './evaluate.ts'
import { type CatOptions, copyOptions, readKeySource, readPolicy } from './options.ts'

/** A Common Access Token whose claims have passed. The verifier still has to check its key binding and single use. */
export interface CatToken extends AccessToken {
  claims: LabelMap
  /**
   * Rejects if the token is no longer valid. It verifies the token again only if a key that verified it has been
   * removed.
   */
  revalidate(use: TokenUse): Promise<void>
}

/** An entry for a verifier's `tokenFormats`. Transports such as `@epop/moqt` build on its members. */
export interface CatFormat extends TokenFormat {
  verify(token: string | Uint8Array, use: TokenUse): Promise<CatToken | undefined>
}

/**
 * Lets a verifier accept Common Access Tokens. `auth.payload` has the registered claims by name, and
 * `auth.payload.claims` has all claims as a Map by label.
 *
 * @example
 * createAuth({ audience, publicUrl, tokenFormats: [catFormat({ keys, issuer })] })
 */
export function catFormat<Request = unknown>(options: CatOptions<Request>): CatFormat {
  options = copyOptions(options)
  const policy = readPolicy(options)
  const currentKeys = readKeySource(options.keys)

  function checkUse(claims: LabelMap, registered: RegisteredClaims, use: TokenUse): Promise<void> {
    checkRegistered(registered, { issuers: policy.issuers, audience: use.audience }, use.now)
    return checkClaims(claims, { policy, use })
  }

  return {
    async verify(token, use) {
      const { bytes, message } = parseIfCose(token) ?? {}
      if (!bytes || !message) return undefined
      let { claims, usedKeys } = await verifyLayers(message, currentKeys())
      const registered = readRegistered(claims)
      const { isBound, jkt, isBoundTo } = readBinding(claims, policy.labels)
      const { proofWindow, untrackedProofs } = readProofSettings(claims)
      const singleUse = readSingleUse(claims, registered)
      await checkUse(claims, registered, use)

      const { iss, sub, aud, exp, nbf, iat } = registered
      const scope = claims.get(CLAIMS.scope)
      return {
        text: isText(token) ? token : backend.encodeBase64url(bytes),
        claims,
        payload: Object.freeze({ iss, sub, aud, exp, nbf, iat, claims }),
        scopes: isText(scope) ? scope.split(' ').filter(Boolean) : [],
        clientId: undefined,
        expiresAt: exp,
        notBefore: nbf,
        isBound,
        jkt,
        isBoundTo,
        proofWindow,
        untrackedProofs,
        singleUse,
        async revalidate(later) {
          const keys = currentKeys()
          if (!usedKeys.every((key) => keys.includes(key))) ({ usedKeys } = await verifyLayers(message, keys))
          await checkUse(claims, registered, later)
        },
      }
    },
  }
}

/**
 * Returns `undefined` for text that is not a COSE message, so that the verifier can try it as another kind of
 * token.
 */
function parseIfCose(token: string | Uint8Array): { bytes: Uint8Array; message: Message } | undefined {
  try {
    const bytes = readBytes(token)
    return { bytes, message: parseMessage(bytes) }
  } catch (error) {
    if (isText(token) && error instanceof Refusal && error.reason === 'token_malformed') return undefined
    throw error
  }
}
