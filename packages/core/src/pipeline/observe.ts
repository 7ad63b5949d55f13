// An observer runs the whole pipeline, on policies of its own. A guard never reads an observer's result or its
// claims in the replay store, so it makes every check itself, as if there were no observer.

import { isExcepted } from '../http/except.ts'
import type { HttpRequest } from '../http/request.ts'
import { OBSERVER_TIMEOUT } from '../model/limits.ts'
import type { AuthEvent, Emit } from '../model/result.ts'
import { observerStore } from '../replay/observer-store.ts'
import type { PreparedRule } from '../rule/prepare.ts'
import { Cache } from '../util/cache.ts'
import { UsageError } from '../util/option.ts'
import { printable } from '../util/printable.ts'
import { withTimeout } from '../util/with-timeout.ts'
import { type AuthorizedRequest, Caller, type Policies } from './request-state.ts'
import { detailsOf, startTrace, type Trace } from './trace.ts'
import { verifyHttp } from './verify-request.ts'

type Outcome = Pick<
  Extract<AuthEvent, { type: 'observed' }>,
  'reason' | 'status' | 'scheme' | 'expected' | 'received'
>

/** While this many of an observer's checks are still running after their timeout, it starts no more. */
const MAX_OVERDUE = 32
/** After this many milliseconds a check stops counting as overdue, since it may never settle. */
const OVERDUE_LIFETIME = 60_000

const TIMED_OUT: Outcome = { reason: 'observer_timeout' }

/** Builds a function that emits one `observed` event for a request. Its promise never rejects. */
export function createObserver<Native extends object>(
  toRequest: (native: Native) => HttpRequest,
  rule: PreparedRule,
  policies: Policies,
): (native: Native) => Promise<void> {
  const { emit, now } = policies
  if (!emit) return async () => {}
  const overdue = new Set<{ until: number }>()

  async function checkInTime(request: HttpRequest, native: Native, trace: Trace): Promise<Outcome> {
    for (const entry of overdue) if (entry.until <= now()) overdue.delete(entry)
    if (overdue.size >= MAX_OVERDUE) return TIMED_OUT
    let hasTimedOut = false
    const observer = { hasTimedOut: () => hasTimedOut }
    const checking = check(request, native, trace, rule, { ...policies, observer })
    const outcome = await withTimeout(OBSERVER_TIMEOUT, checking)
    if (outcome) return outcome
    hasTimedOut = true
    // The check goes on, so that the keys or the token are cached for the next request. Its outcome is dropped.
    const entry = { until: now() + OVERDUE_LIFETIME }
    overdue.add(entry)
    const finished = checking.catch(() => {}).then(() => void overdue.delete(entry))
    request.waitUntil?.(finished)
    return TIMED_OUT
  }

  return async (native) => {
    let trace: Trace | undefined
    let outcome: Outcome
    try {
      const request = toRequest(native)
      if (rule.except && isExcepted(rule.except, request, policies.http)) return
      trace = startTrace(native, request)
      outcome = await checkInTime(request, native, trace)
    } catch (error) {
      outcome = { reason: 'rule_threw', status: 500, received: printable(describeError(error)) }
    }
    emit({ type: 'observed', scheme: trace?.scheme, ...outcome, ...detailsOf(trace) }, native)
  }
}

/** Only our own message is reported, since the application's may quote the request. */
function describeError(error: unknown): string {
  if (error instanceof UsageError) return error.message
  return error instanceof Error ? error.name : 'an exception'
}

async function check(
  request: HttpRequest,
  native: object,
  trace: Trace,
  rule: PreparedRule,
  policies: Policies,
): Promise<Outcome> {
  let outcome: Outcome = {}
  const keepRefusal: Emit = (event) => {
    if (event.type !== 'refused') return
    const { reason, status, expected, received } = event
    outcome = { reason, status, expected, received }
  }
  const isolated: Policies = {
    ...policies,
    emit: keepRefusal,
    replay: { ...policies.replay, replay: observerStore(policies.replay.replay, native) },
    // A JWT that is cached with its introspection response would give a later guard other claims.
    token: rule.introspect ? { ...policies.token, tokens: new Cache(1) } : policies.token,
    verified: { get: (owner) => copyOf(policies.verified.get(owner)), set() {} },
  }
  await verifyHttp(request, rule, isolated, { native, metadataUrl: undefined, trace })
  return outcome
}

/** A further rule adds itself to an earlier guard's result, and passes `auth` to the application. */
function copyOf(earlier: AuthorizedRequest | undefined): AuthorizedRequest | undefined {
  if (!earlier) return undefined
  const verified = { ...earlier.verified, guards: earlier.verified.guards?.slice() }
  return { auth: new Caller(verified), verified }
}
