import type { Auth } from '../auth.ts'
import { decide, type GuardContext, refuse } from '../decide.ts'
import type { Resource } from '../proof/binding.ts'
import { Refusal } from '../refusal.ts'
import type { Result } from '../result.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import type { Settings } from '../settings.ts'
import type { Credential, Target } from '../target.ts'
import type { Awaitable } from '../util/types.ts'
import { basesOf, type PublicUrls, requirePublicUrls } from './public-url.ts'
import { type HttpRequest, headerOf, readCredential } from './request.ts'
import { parseRequestTarget } from './url.ts'

/** Reads an HTTP request's credential and target, and has them judged. `native` goes to the rule's functions. */
export function verifyHttp(
  request: HttpRequest,
  native: unknown,
  rule: PreparedRule,
  settings: Settings,
  context?: GuardContext,
): Awaitable<Result<Auth | undefined>> {
  const publicUrls = requirePublicUrls(settings.publicUrls)
  let credential: Credential | undefined
  try {
    credential = readCredential(request)
    if (!credential && rule.optional) return { ok: true, auth: undefined, headers: {} }
    if (!credential) throw new Refusal('no_credential')
    return decide({ credential, target: targetOf(request, native, publicUrls), rule, settings }, context)
  } catch (error) {
    return refuse(error, credential?.scheme, rule, settings, context)
  }
}

function targetOf(request: HttpRequest, native: unknown, publicUrls: PublicUrls): Target {
  const bases = basesOf(request, publicUrls)
  if (bases.length === 0) throw new Refusal('host_invalid', 'a host and port')
  // Only the path and query count: the host in an absolute target is the caller's word.
  const url = parseRequestTarget(request.url ?? '')
  const query = url?.query ?? ''
  const resources: Resource[] = []
  for (const { origin, prefix } of url ? bases : []) {
    resources.push({ name: origin + prefix + url?.path, isHttp: true, query })
    // A proxy forwards both `/v1` and `/v1/` as `/`.
    if (prefix && url?.path === '/') resources.push({ name: origin + prefix, isHttp: true, query })
  }
  return {
    resources,
    query,
    method: request.method,
    header: (name) => headerOf(request, name),
    request: native,
  }
}
