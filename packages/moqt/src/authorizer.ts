import type { Result } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { MAX_CREDENTIAL } from '@epop/core/internal/wire'
import { type CatToken, type Connection, decodeBase64 } from '@epop/cwt'
import { readAction } from './actions.ts'
import { CONTEXT_TYPES } from './actx.ts'
import { type Call, createCall, type MoqtRequest, type Operation, toOperation } from './operation.ts'
import { copyOptions, type MoqtIssuersOptions, type MoqtOptions, readRelayPolicy } from './options.ts'
import { type Denied, deny, type Granted } from './result.ts'
import { createRelayVerifier } from './verifier.ts'
import { startWatch, type Watch } from './watch.ts'

/** What a relay calls for each control message. */
export interface MoqtAuthorizer {
  /** Bad input gives a result, never an exception. */
  authorize(request: MoqtRequest): Promise<Granted | Denied>
  /** Revalidates a grant's token for as long as its stream lasts. Give `connection` if that can change. */
  watch(granted: Granted, options?: { connection?: () => Connection }): Watch
}

/**
 * Makes the authorizer of a MOQT relay. A wrong or misspelt option throws a `TypeError` that names it.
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
  const grants = new WeakMap<Granted, { call: Call; token: CatToken; checkedAt: number; interval: number }>()

  /** A proof that is refused for its type or its `ath` has not been spent, so another reading can be tried. */
  async function verify(
    token: Uint8Array,
    request: MoqtRequest,
    operation: Operation,
  ): Promise<[Result, Call]> {
    const proof = snapshot(request.proof ?? undefined)
    const attempt = async (bytes: Uint8Array, type: string): Promise<[Result, Call]> => {
      const call = createCall(type, operation, request)
      return [await verifier.verifyProof({ token: bytes, proof, session: request.session }, call), call]
    }
    let outcome = await attempt(token, firstType)
    if (otherType && reasonOf(outcome) === 'actx_mismatch') outcome = await attempt(token, otherType)
    // Beside a token in base64, `ath` may cover the text as it travels or the bytes that it stands for.
    const decoded = reasonOf(outcome) === 'ath_mismatch' && decodeBase64(new TextDecoder().decode(token))
    return decoded ? attempt(decoded, outcome[1].type) : outcome
  }

  function grant(call: Call, checkedAt: number, nonce: { nonce?: string }): Granted {
    const token = call.token as CatToken
    const seconds = (token.claims.get(policy.labels.moqtReval) ?? 0) as number
    const granted: Granted = {
      ok: true,
      claims: token.claims,
      revalidateAfter: seconds || undefined,
      ...nonce,
    }
    grants.set(granted, { call, token, checkedAt, interval: seconds * 1000 })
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
      const [result, call] = await verify(snapshot(request.token), { ...request }, operation)
      const nonce = result.headers['DPoP-Nonce'] ? { nonce: result.headers['DPoP-Nonce'] } : {}
      if (result.ok) return grant(call, checkedAt, nonce)
      const lacksProof = result.reason === 'bound_token_as_bearer' || result.reason === 'scheme_not_accepted'
      return { ...deny(lacksProof ? 'proof_missing' : result.reason), ...nonce }
    },

    watch(granted, watchOptions = {}) {
      watchOptions = option.copy(watchOptions, 'options', ['connection'])
      const connection = option.callback(watchOptions.connection, 'connection')
      const { call, token, checkedAt, interval } =
        grants.get(granted) ?? option.wrong('granted', "must be what this authorizer's authorize() gave")
      const expiresAt = (token.expiresAt ?? Number.POSITIVE_INFINITY) * 1000
      // The proof was good for the control message. Only the token can go bad later.
      const revalidate = async (): Promise<void> => {
        const request = connection ? { ...call.request, connection: connection() } : call.request
        await token.revalidate({ now: now(), audience, actx: undefined, request: { ...call, request } })
      }
      return startWatch(interval > 0 ? { interval, checkedAt, expiresAt } : undefined, revalidate, now)
    },
  }
}

const reasonOf = ([result]: [Result, Call]): string | undefined => (result.ok ? undefined : result.reason)

/** A relay may reuse its read buffer while we wait. What is too large is refused unread. */
function snapshot<T>(value: T): T | Uint8Array {
  return value instanceof Uint8Array && value.length <= MAX_CREDENTIAL ? new Uint8Array(value) : value
}
