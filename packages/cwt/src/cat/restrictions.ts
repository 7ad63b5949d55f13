import type { TokenUse } from '@epop/core/internal/formats'
import type { Awaitable } from '@epop/core/internal/util'
import {
  isBytes,
  isMap,
  isSameBytes,
  isText,
  isUint,
  type LabelMap,
  listOf,
  malformed,
} from '../cbor/type-checks.ts'
import { includesAudience } from '../cwt/claims.ts'
import { utf8 } from '../encoding.ts'
import { CLAIMS } from '../labels.ts'
import { allHold, type ClaimResult, matchText } from './match.ts'
import { matchNetwork } from './network.ts'
import type { CatPolicy, Connection } from './options.ts'
import { evaluateUnknownClaim } from './unknown-claims.ts'
import { matchUri } from './uri.ts'

export const HEADER_NAME: RegExp = /^[\w!#$%&'*+.^`|~-]+$/

/** What a token's claims are evaluated against: the format's options and the current request. */
export interface Evaluation {
  policy: CatPolicy
  use: TokenUse
}

/** Evaluates one claim. `readRegistered` has already checked the types of the registered claims. */
export function evaluateClaim(
  label: number | string,
  claims: LabelMap,
  nested: boolean,
  evaluation: Evaluation,
): Awaitable<ClaimResult> {
  const { policy, use } = evaluation
  const value = claims.get(label)
  switch (label) {
    case CLAIMS.iss:
      return policy.issuers.length === 0 || policy.issuers.includes(value as string)
    case CLAIMS.aud:
      // RFC 7519 §4.1.3: a server without an audience of its own cannot tell whether the token is meant for it.
      return use.audience.length > 0 ? includesAudience(value as string, use.audience) : undefined
    case CLAIMS.exp:
      return use.now / 1000 < (value as number)
    case CLAIMS.nbf:
      return use.now / 1000 >= (value as number)
    case CLAIMS.catv:
      return value === 1 || undefined
    case CLAIMS.catu:
      return matchUri(value, use.http?.urls ?? [connectionOf(evaluation).url].filter(isText))
    case CLAIMS.catm:
      return matchMethod(value, (use.http ?? connectionOf(evaluation)).method)
    case CLAIMS.cath:
      return matchHeaders(value, use.http ?? connectionOf(evaluation))
    case CLAIMS.catalpn:
      return matchAlpn(value, connectionOf(evaluation).alpn)
    case CLAIMS.catnip: {
      const { ip, asn } = connectionOf(evaluation)
      return matchNetwork(value, ip, asn)
    }
    // The pipeline enforces these for the whole token, so they cannot apply to just one branch.
    case CLAIMS.cnf:
    case CLAIMS.catdpop:
      return nested ? undefined : true
    case CLAIMS.catreplay:
      if (!isUint(value)) malformed('a whole number as catreplay')
      return nested || value > 2 ? undefined : true
    // Only the user's `checks` can evaluate these restrictions.
    case CLAIMS.catpor:
    case CLAIMS.geohash:
    case CLAIMS.catgeoiso3166:
    case CLAIMS.catgeocoord:
    case CLAIMS.catgeoalt:
    case CLAIMS.cattpk:
    case policy.labels.moqt:
    case policy.labels.moqtReval:
      return undefined
    default:
      return evaluateUnknownClaim(label, claims, policy)
  }
}

function connectionOf({ policy, use }: Evaluation): Connection {
  try {
    return policy.connection?.(use.request as never) ?? {}
  } catch {
    // The callback reads untrusted input. If it throws, the claims that need its result refuse the request.
    return {}
  }
}

function matchMethod(catm: unknown, method: string | undefined): ClaimResult {
  const methods = listOf(catm, isText, 'a list of methods as catm')
  return isText(method) ? methods.includes(method) : undefined
}

function matchAlpn(catalpn: unknown, alpn: string | undefined): ClaimResult {
  const protocols = listOf(catalpn, isBytes, 'a list of byte strings as catalpn')
  if (!isText(alpn)) return undefined
  const negotiated = utf8(alpn)
  return protocols.some((protocol) => isSameBytes(protocol, negotiated))
}

async function matchHeaders(cath: unknown, source: { header?(name: string): unknown }): Promise<ClaimResult> {
  if (!isMap(cath)) malformed('a map as cath')
  if (!source.header) return undefined
  const results: ClaimResult[] = []
  for (const [name, match] of cath) {
    if (!isText(name) || !HEADER_NAME.test(name)) malformed('header names as the keys of cath')
    const value = source.header(name.toLowerCase())
    results.push(isText(value) && (await matchText(match, value)))
  }
  return allHold(results)
}
