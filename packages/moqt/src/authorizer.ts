import { option } from '@epop/core/internal/options'
import { MAX_CREDENTIAL } from '@epop/core/internal/wire'
import type { CatToken, Connection } from '@epop/cwt'
import { readAction } from './actions.ts'
import { CONTEXT_TYPES } from './context.ts'
import { type MoqtRequest, toOperation } from './operation.ts'
import { type MoqtOptions, readRelayPolicy } from './options.ts'
import { type Denied, deny, type Granted, type MoqtReason } from './result.ts'
import { type Call, createRelayVerifier } from './verifier.ts'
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
export function createMoqtAuthorizer(options: MoqtOptions): MoqtAuthorizer {
  const policy = readRelayPolicy(options)
  const verifier = createRelayVerifier(options, policy)
  const { now = () => Date.now() } = options
  const audience = [options.audience ?? []].flat()
  const types = [...new Set(policy.proofNames.map((names) => CONTEXT_TYPES[names]))]
  const grants = new WeakMap<Granted, { call: Call; token: CatToken; checkedAt: number; interval: number }>()

  function grant(call: Call, checkedAt: number): Granted {
    const token = call.token as CatToken
    const seconds = (token.claims.get(policy.labels.moqtReval) ?? 0) as number
    const granted: Granted = { ok: true, claims: token.claims, revalidateAfter: seconds || undefined }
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
      const credential = { token: snapshot(request.token), proof: snapshot(request.proof ?? undefined) }

      const checkedAt = now()
      let reason: MoqtReason = 'actx_mismatch'
      // A proof of the other type is refused before any cryptography, and is not spent.
      for (const type of types) {
        const call: Call = { type, operation, request: { ...request } }
        const result = await verifier.verifyProof(credential, call)
        if (result.ok) return grant(call, checkedAt)
        reason = result.reason
        if (reason !== 'actx_mismatch') break
      }
      const lacksProof = reason === 'bound_token_as_bearer' || reason === 'scheme_not_accepted'
      return deny(lacksProof ? 'proof_missing' : reason)
    },

    watch(granted, watchOptions = {}) {
      option.members(watchOptions, 'options', ['connection'])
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

/** A relay may reuse its read buffer while we wait. What is too large is refused unread. */
function snapshot<T>(value: T): T | Uint8Array {
  return value instanceof Uint8Array && value.length <= MAX_CREDENTIAL ? new Uint8Array(value) : value
}
