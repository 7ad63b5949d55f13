import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import {
  checkKeyBinding,
  claimProofs,
  type Endpoint,
  type PresentedToken,
  verifyDeclarationEnvelope,
  verifyEnvelopeChain,
  verifyIntrospectionEnvelope,
  verifyTokenEnvelope,
} from './envelopes.ts'
import { CHECK_OPTIONS, type IssuerCheckOptions, metadataOf, readIssuerPolicy } from './policy.ts'
import { type Rejection, rejectionOf } from './rejection.ts'
import { createUseOnce, isAlreadyUsed } from './single-use.ts'

/** An envelope as your server received it, and the endpoint that received it. */
export interface EnvelopeRequest {
  envelope: unknown
  /** The endpoint's public URL, from your settings and not from the request. */
  url: string
  /** Default: `POST`. */
  method?: string
}

/**
 * Returns your record of a token, if it is active and this client may use it. `jkt` is the key that it is
 * bound to.
 */
export type FindToken<Stored> = (token: string) => Awaitable<(Stored & { jkt?: string }) | undefined>

/** The result of a check. On success, `jkt` is the thumbprint of the key to bind new tokens to. */
export type Verdict<Extra = unknown> = ({ ok: true; jkt: string } & Extra) | Rejection

/**
 * EPOP's checks for any authorization server. Bad input gives a `Rejection`; errors from your callbacks are
 * thrown.
 */
export interface IssuerChecks {
  /** The `epop_*` members of your discovery document. */
  metadata: Readonly<Record<string, unknown>>
  /**
   * Verifies the envelope of a code exchange or a pushed authorization request. `accept` must check the code,
   * PKCE and any pushed key, or for a pushed request the client.
   */
  verifyDeclaration(request: EnvelopeRequest, accept: (jkt: string) => Awaitable<boolean>): Promise<Verdict>
  /** Verifies an envelope and the token in it, for revocation and UserInfo. */
  verifyCredential<Stored>(
    request: EnvelopeRequest,
    find: FindToken<Stored>,
  ): Promise<Verdict<{ stored: Stored }>>
  /**
   * Verifies a refresh token or an actor token in one envelope, or in the two envelopes of a key rotation. In
   * a rotation, `rotate` runs for only one request across all instances. It must invalidate the token and
   * store a new one that is bound to `jkt`. If it throws, a retry can rotate the token, provided that `find`
   * still returns it.
   */
  verifyChain<Stored>(
    request: EnvelopeRequest,
    find: FindToken<Stored>,
    rotate?: (stored: Stored, jkt: string) => Awaitable<Stored>,
  ): Promise<Verdict<{ stored: Stored }>>
  /**
   * Verifies an envelope that came with `token_type_hint=epop_token`. `find` must return access tokens only.
   * The envelope is not recorded as used.
   */
  verifyIntrospection<Stored>(
    envelope: unknown,
    find: FindToken<Stored>,
  ): Promise<Verdict<{ stored: Stored }>>
}

/**
 * Makes the checks that `enableEpop` uses, for an authorization server other than oidc-provider.
 *
 * @example
 * const checks = createIssuerChecks({ replay })
 * const verdict = await checks.verifyChain({ envelope: form.get('epop'), url }, findRefreshToken, rotate)
 */
export function createIssuerChecks(options: IssuerCheckOptions = {}): IssuerChecks {
  options = option.copy(options, 'options', CHECK_OPTIONS)
  const policy = readIssuerPolicy(options)
  const useOnce = createUseOnce(policy)

  async function verifyToken<Stored>(
    presented: PresentedToken,
    find: FindToken<Stored>,
  ): Promise<{ jkt: string; stored: Stored }> {
    const stored = await find(presented.token)
    if (!stored) throw new Refusal('token_inactive')
    checkKeyBinding(presented, stored.jkt)
    await claimProofs(presented, policy)
    return { jkt: presented.jkt, stored }
  }

  return {
    metadata: metadataOf(policy),
    verifyDeclaration: (request, accept) =>
      toVerdict(async () => {
        const verified = await verifyDeclarationEnvelope(request.envelope, endpointOf(request), policy)
        if ((await accept(verified.jkt)) !== true) throw new Refusal('not_authorized')
        await claimProofs(verified, policy)
        return { jkt: verified.jkt }
      }),
    verifyCredential: (request, find) =>
      toVerdict(async () =>
        verifyToken(await verifyTokenEnvelope(request.envelope, endpointOf(request), policy), find),
      ),
    verifyChain: (request, find, rotate) =>
      toVerdict(async () => {
        const presented = await verifyEnvelopeChain(request.envelope, endpointOf(request), policy)
        const { jkt, stored } = await verifyToken(presented, find)
        if (!rotate || jkt === presented.holderJkt) return { jkt, stored }
        const successor = await useOnce({
          kind: 'refresh',
          value: presented.token,
          isUnused: async () => (await find(presented.token))?.jkt === presented.holderJkt,
          storeTokens: async () => rotate(stored, jkt),
        }).catch(async (error: unknown) => {
          // The request that won may have been an earlier copy of this rotation.
          const current = isAlreadyUsed(error) ? await find(presented.token) : undefined
          if (current?.jkt !== jkt) throw error
          return current
        })
        return { jkt, stored: successor }
      }),
    verifyIntrospection: (envelope, find) =>
      toVerdict(async () => verifyToken(await verifyIntrospectionEnvelope(envelope, policy), find)),
  }
}

function endpointOf({ url, method = 'POST' }: EnvelopeRequest): Endpoint {
  return { urls: [option.text(url, 'url')], method }
}

async function toVerdict<Found extends { jkt: string }>(
  check: () => Promise<Found>,
): Promise<Verdict<Found>> {
  try {
    return { ok: true, ...(await check()) }
  } catch (error) {
    if (error instanceof Refusal) return rejectionOf(error)
    throw error
  }
}
