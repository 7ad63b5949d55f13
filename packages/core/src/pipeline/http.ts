import { fromApplication } from '../http/frameworks.ts'
import { requirePublicUrls } from '../http/public-url.ts'
import { type HttpRequest, readCredential } from '../http/request.ts'
import { targetOf } from '../http/target.ts'
import type { Auth } from '../model/auth.ts'
import type { Awaitable } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import type { Result } from '../model/result.ts'
import type { Credential } from '../model/target.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import type { Check, Policies } from './check.ts'
import { decide } from './decide.ts'
import { refuse } from './outcome.ts'

/** What a framework's guard passes along. `native` is its own request object, which the rule's functions receive. */
export interface GuardContext {
  native: object
  metadataUrl: Check['metadataUrl']
}

/** Reads an HTTP request's credential and target, and runs the pipeline on them. */
export function verifyHttp(
  given: HttpRequest,
  rule: PreparedRule,
  policies: Policies,
  guard?: GuardContext,
): Awaitable<Result<Auth | undefined>> {
  requirePublicUrls(policies.http.publicUrls)
  const request = guard ? given : fromApplication(given)
  const metadataUrl = guard?.metadataUrl
  let credential: Credential | undefined
  try {
    credential = readCredential(request, rule.optional)
    if (!credential && rule.optional) return { ok: true, auth: undefined, headers: {} }
    if (!credential) throw new Refusal('no_credential')
    const target = targetOf(request, guard?.native ?? given, policies.http)
    return decide({ credential, target, rule, policies, metadataUrl }, guard?.native)
  } catch (error) {
    return refuse(error, credential?.scheme, { rule, policies, metadataUrl })
  }
}
