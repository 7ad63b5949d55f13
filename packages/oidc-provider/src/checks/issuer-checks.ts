import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import {
  checkHolder,
  type Endpoint,
  openChain,
  openCredential,
  openDeclaration,
  openForIntrospection,
  type Presented,
  spend,
} from './envelopes.ts'
import { createHandOver, isAlreadyUsed } from './handover.ts'
import { CHECK_OPTIONS, type IssuerCheckOptions, metadataOf, readIssuerPolicy } from './policy.ts'
import { type Rejection, rejectionOf } from './rejection.ts'

/** An envelope as it arrived, and where. */
export interface EnvelopeRequest {
  envelope: unknown
  /** The endpoint's public URL, from your settings and not from the request. */
  url: string
  /** Default: `POST`. */
  method?: string
}

/** Gives your record of a token if it is live and this client may use it, with the key that it is bound to. */
export type FindToken<Stored> = (token: string) => Awaitable<(Stored & { jkt?: string }) | undefined>

/** `jkt` is the key to bind new tokens to. */
export type Verdict<Extra = unknown> = ({ ok: true; jkt: string } & Extra) | Rejection

/** EPOP's checks for any authorization server. Bad input is a result; your callbacks' errors are thrown. */
export interface IssuerChecks {
  /** The `epop_*` members of your discovery document. */
  metadata: Readonly<Record<string, unknown>>
  /** For a code exchange or PAR. `accept` checks the code, PKCE and any pushed key, or the client. */
  verifyDeclaration(request: EnvelopeRequest, accept: (jkt: string) => Awaitable<boolean>): Promise<Verdict>
  /** For revocation and UserInfo. */
  verifyCredential<Stored>(
    request: EnvelopeRequest,
    find: FindToken<Stored>,
  ): Promise<Verdict<{ stored: Stored }>>
  /**
   * For a refresh or an actor token, with or without key rotation. In a rotation, `rotate` runs for one
   * request only across instances; it must retire the token and store its successor, bound to `jkt`.
   * If it throws, a retry can rotate the token, provided that `find` still gives it.
   */
  verifyChain<Stored>(
    request: EnvelopeRequest,
    find: FindToken<Stored>,
    rotate?: (stored: Stored, jkt: string) => Awaitable<Stored>,
  ): Promise<Verdict<{ stored: Stored }>>
  /** For `token_type_hint=epop_token`. `find` must know access tokens only. It spends nothing. */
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
  const handOver = createHandOver(policy)

  async function redeem<Stored>(
    presented: Presented,
    find: FindToken<Stored>,
  ): Promise<{ jkt: string; stored: Stored }> {
    const stored = await find(presented.token)
    if (!stored) throw new Refusal('token_inactive')
    checkHolder(presented, stored.jkt)
    await spend(presented, policy)
    return { jkt: presented.jkt, stored }
  }

  return {
    metadata: metadataOf(policy),
    verifyDeclaration: (request, accept) =>
      settle(async () => {
        const opened = await openDeclaration(request.envelope, endpointOf(request), policy)
        if ((await accept(opened.jkt)) !== true) throw new Refusal('not_authorized')
        await spend(opened, policy)
        return { jkt: opened.jkt }
      }),
    verifyCredential: (request, find) =>
      settle(async () => redeem(await openCredential(request.envelope, endpointOf(request), policy), find)),
    verifyChain: (request, find, rotate) =>
      settle(async () => {
        const presented = await openChain(request.envelope, endpointOf(request), policy)
        const { jkt, stored } = await redeem(presented, find)
        if (!rotate || jkt === presented.holder) return { jkt, stored }
        const successor = await handOver({
          kind: 'refresh',
          value: presented.token,
          isLive: async () => (await find(presented.token))?.jkt === presented.holder,
          replace: async () => rotate(stored, jkt),
        }).catch(async (error: unknown) => {
          // The request that won may have been an earlier copy of this rotation.
          const current = isAlreadyUsed(error) ? await find(presented.token) : undefined
          if (current?.jkt !== jkt) throw error
          return current
        })
        return { jkt, stored: successor }
      }),
    verifyIntrospection: (envelope, find) =>
      settle(async () => redeem(await openForIntrospection(envelope, policy), find)),
  }
}

function endpointOf({ url, method = 'POST' }: EnvelopeRequest): Endpoint {
  return { urls: [option.text(url, 'url')], method }
}

async function settle<Found extends { jkt: string }>(check: () => Promise<Found>): Promise<Verdict<Found>> {
  try {
    return { ok: true, ...(await check()) }
  } catch (error) {
    if (error instanceof Refusal) return rejectionOf(error)
    throw error
  }
}
