import { requirePublicUrls } from '../http/public-url.ts'
import { type HttpRequest, readCredential } from '../http/request.ts'
import { targetOf } from '../http/target.ts'
import type { Auth } from '../model/auth.ts'
import type { Awaitable } from '../model/awaitable.ts'
import { Refusal } from '../model/refusal.ts'
import type { Result } from '../model/result.ts'
import type { Credential } from '../model/target.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import type { Policies } from './check.ts'
import { decide, type GuardContext, refuse } from './decide.ts'

/** Reads an HTTP request's credential and target, and has them judged. `native` goes to the rule's functions. */
export function verifyHttp(
  request: HttpRequest,
  native: unknown,
  rule: PreparedRule,
  policies: Policies,
  context?: GuardContext,
): Awaitable<Result<Auth | undefined>> {
  const publicUrls = requirePublicUrls(policies.http.publicUrls)
  let credential: Credential | undefined
  try {
    credential = readCredential(request)
    if (!credential && rule.optional) return { ok: true, auth: undefined, headers: {} }
    if (!credential) throw new Refusal('no_credential')
    return decide({ credential, target: targetOf(request, native, publicUrls), rule, policies }, context)
  } catch (error) {
    return refuse(error, credential?.scheme, rule, policies, context)
  }
}
