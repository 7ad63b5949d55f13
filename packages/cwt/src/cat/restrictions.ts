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
import { namesAudience } from '../cwt/claims.ts'
import { utf8 } from '../encoding.ts'
import { CLAIMS } from '../labels.ts'
import { type Answer, all, matchText } from './match.ts'
import { matchNetwork } from './network.ts'
import type { Connection, Policy } from './options.ts'
import { judgeUnknown } from './unknown-claims.ts'
import { matchUri } from './uri.ts'

export const HEADER_NAME: RegExp = /^[\w!#$%&'*+.^`|~-]+$/

/** One use of a token, under one policy. */
export interface Situation {
  policy: Policy
  use: TokenUse
}

/** Whether one claim holds. `readRegistered` has checked the types of the registered ones. */
export function judgeClaim(
  label: number | string,
  claims: LabelMap,
  nested: boolean,
  situation: Situation,
): Awaitable<Answer> {
  const { policy, use } = situation
  const value = claims.get(label)
  switch (label) {
    case CLAIMS.iss:
      return policy.issuers.length === 0 || policy.issuers.includes(value as string)
    case CLAIMS.aud:
      // RFC 7519 §4.1.3: a server that has no name cannot know that it is meant.
      return use.audience.length > 0 ? namesAudience(value as string, use.audience) : undefined
    case CLAIMS.exp:
      return use.now / 1000 < (value as number)
    case CLAIMS.nbf:
      return use.now / 1000 >= (value as number)
    case CLAIMS.catv:
      return value === 1 || undefined
    case CLAIMS.catu:
      return matchUri(value, use.http?.urls ?? [connectionOf(situation).url].filter(isText))
    case CLAIMS.catm:
      return matchMethod(value, (use.http ?? connectionOf(situation)).method)
    case CLAIMS.cath:
      return matchHeaders(value, use.http ?? connectionOf(situation))
    case CLAIMS.catalpn:
      return matchAlpn(value, connectionOf(situation).alpn)
    case CLAIMS.catnip: {
      const { ip, asn } = connectionOf(situation)
      return matchNetwork(value, ip, asn)
    }
    // The pipeline enforces these for the whole token, so it cannot for one branch.
    case CLAIMS.cnf:
    case CLAIMS.catdpop:
      return nested ? undefined : true
    case CLAIMS.catreplay:
      if (!isUint(value)) malformed('a whole number as catreplay')
      return nested || value > 2 ? undefined : true
    // Restrictions that only a check of the user's can evaluate.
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
      return judgeUnknown(label, claims, policy)
  }
}

function connectionOf({ policy, use }: Situation): Connection {
  try {
    return policy.connection?.(use.request as never) ?? {}
  } catch {
    // It reads what a stranger sent. Knowing nothing refuses the claims that need it.
    return {}
  }
}

function matchMethod(catm: unknown, method: string | undefined): Answer {
  const methods = listOf(catm, isText, 'a list of methods as catm')
  return isText(method) ? methods.includes(method) : undefined
}

function matchAlpn(catalpn: unknown, alpn: string | undefined): Answer {
  const protocols = listOf(catalpn, isBytes, 'a list of byte strings as catalpn')
  if (!isText(alpn)) return undefined
  const negotiated = utf8(alpn)
  return protocols.some((protocol) => isSameBytes(protocol, negotiated))
}

async function matchHeaders(cath: unknown, source: { header?(name: string): unknown }): Promise<Answer> {
  if (!isMap(cath)) malformed('a map as cath')
  if (!source.header) return undefined
  const answers: Answer[] = []
  for (const [name, match] of cath) {
    if (!isText(name) || !HEADER_NAME.test(name)) malformed('header names as the keys of cath')
    const value = source.header(name.toLowerCase())
    answers.push(isText(value) && (await matchText(match, value)))
  }
  return all(answers)
}
