import type { Auth, Result } from '@epop/core'
import { option, settingsOf } from '@epop/core/internal/options'
import { MAX_CREDENTIAL } from '@epop/core/internal/wire'
import { type CatToken, type Connection, decodeBase64 } from '@epop/cwt'
import { readAction } from './actions.ts'
import { CONTEXT_TYPES } from './actx.ts'
import { type AuthorizeCall, createCall, type MoqtRequest, type Operation, toOperation } from './operation.ts'
import { copyOptions, type MoqtIssuersOptions, type MoqtOptions, readRelayPolicy } from './options.ts'
import { type Denied, deny, type Granted } from './result.ts'
import { createRelayVerifier } from './verifier.ts'
import { startWatch, type Watch } from './watch.ts'

/** Authorizes the control messages that a relay receives. */
export interface MoqtAuthorizer {
  /** Decides whether a control message is allowed. Invalid input gives a refusal, never an exception. */
  authorize(request: MoqtRequest): Promise<Granted | Denied>
  /**
   * Revalidates a grant's token for as long as its stream lasts. Pass `connection` if the client's details can
   * change.
   */
  watch(granted: Granted, options?: { connection?: () => Connection }): Watch
}

/**
 * Creates the authorizer of a MOQT relay. An invalid or misspelt option throws a `TypeError` that names it.
 *
 * @example
 * const relay = createMoqtAuthorizer({ keys })
 * const result = await relay.authorize({ token, proof, action: 'PUBLISH', namespace: ['example.com'], track: '/bob' })
 * if (!result.ok) sendError(result.code)
 */
export function createMoqtAuthorizer(options: MoqtOptions | MoqtIssuersOptions): MoqtAuthorizer {
  options = copyOptions(options)
  const policy = readRelayPolicy(options)
  const verifier = createRelayVerifier(options, policy)
  const { now = () => Date.now() } = options
  const audience = [options.audience ?? []].flat()
  const [firstType = 'moqt', otherType] = new Set(policy.proofNames.map((names) => CONTEXT_TYPES[names]))
  const grants = new WeakMap<
    Granted,
    { auth: Auth; call: AuthorizeCall; token: CatToken; checkedAt: number; interval: number }
  >()

  /**
   * A proof that is refused for its context type or its `ath` has not been used up, so it can be tried with
   * another.
   */
  async function verify(
    token: Uint8Array,
    request: MoqtRequest,
    operation: Operation,
  ): Promise<[Result, AuthorizeCall]> {
    const proof = copyBytes(request.proof ?? undefined)
    const attempt = async (bytes: Uint8Array, type: string): Promise<[Result, AuthorizeCall]> => {
      const call = createCall(type, operation, request)
      return [await verifier.verifyProof({ token: bytes, proof, session: request.session }, call), call]
    }
    let outcome = await attempt(token, firstType)
    if (otherType && reasonOf(outcome) === 'actx_mismatch') outcome = await attempt(token, otherType)
    // If the token is sent as base64, `ath` may be the hash of that text or of the decoded bytes.
    const decoded = reasonOf(outcome) === 'ath_mismatch' && decodeBase64(new TextDecoder().decode(token))
    return decoded ? attempt(decoded, outcome[1].type) : outcome
  }

  function grant(auth: Auth, call: AuthorizeCall, checkedAt: number, nonce: { nonce?: string }): Granted {
    const token = call.token as CatToken
    const seconds = (token.claims.get(policy.labels.moqtReval) ?? 0) as number
    const granted: Granted = {
      ok: true,
      claims: token.claims,
      revalidateAfter: seconds || undefined,
      ...nonce,
    }
    grants.set(granted, { auth, call, token, checkedAt, interval: seconds * 1000 })
    return granted
  }

  return {
    async authorize(request) {
      const action = readAction(request?.action)
      if (!action) return deny('action_unknown')
      const operation = toOperation(action, request)
      if (!operation) return deny('name_invalid')
      if (!request.token) return deny('token_missing')
      if (!(request.token instanceof Uint8Array)) return deny('token_malformed')

      const checkedAt = now()
      const [result, call] = await verify(copyBytes(request.token), { ...request }, operation)
      const nonce = result.headers['DPoP-Nonce'] ? { nonce: result.headers['DPoP-Nonce'] } : {}
      if (result.ok) return grant(result.auth, call, checkedAt, nonce)
      const lacksProof = result.reason === 'bound_token_as_bearer' || result.reason === 'scheme_not_accepted'
      return { ...deny(lacksProof ? 'proof_missing' : result.reason), ...nonce }
    },

    watch(granted, watchOptions = {}) {
      watchOptions = option.copy(watchOptions, 'options', ['connection'])
      const connection = option.callback(watchOptions.connection, 'connection')
      const { auth, call, token, checkedAt, interval } =
        grants.get(granted) ?? option.wrong('granted', "must be what this authorizer's authorize() gave")
      const expiresAt = (token.expiresAt ?? Number.POSITIVE_INFINITY) * 1000
      // The proof applied only to the control message, so only the token is checked again.
      const revalidate = async (): Promise<void> => {
        const request = connection ? { ...call.request, connection: connection() } : call.request
        await token.revalidate({ now: now(), audience, actx: undefined, request: { ...call, request } })
        await settingsOf(verifier)?.checkNotRevoked?.(auth)
      }
      return startWatch(interval > 0 ? { interval, checkedAt, expiresAt } : undefined, revalidate, now)
    },
  }
}

const reasonOf = ([result]: [Result, AuthorizeCall]): string | undefined =>
  result.ok ? undefined : result.reason

/**
 * Copies bytes, because a relay may reuse its buffer while we wait. Oversized input is not copied: the verifier
 * refuses it.
 */
function copyBytes<T>(value: T): T | Uint8Array {
  return value instanceof Uint8Array && value.length <= MAX_CREDENTIAL ? new Uint8Array(value) : value
}
