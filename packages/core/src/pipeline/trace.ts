import type { HttpRequest } from '../http/request.ts'
import type { Scheme } from '../model/auth.ts'
import type { RequestDetails } from '../model/result.ts'
import type { AccessToken } from '../model/token.ts'
import { printable } from '../util/printable.ts'

/** What the pipeline has learnt about a request, for its event. It is created only if there is a listener. */
export interface Trace {
  startedAt: number
  /** The application's own object for an HTTP request, which the listener receives. */
  request: object | undefined
  method: string | undefined
  url: string | undefined
  scheme: Scheme | undefined
  /** Set once the token is verified. */
  token: AccessToken | undefined
  jkt: string | undefined
  /** Whether an earlier rule has accepted this credential. */
  wasAccepted: boolean
}

/** The path of a request target. The host is left out, since an absolute target may have a password before it. */
const PATH = /^(?:[a-z][\w+.-]*:\/\/[^/?#]*)?([^?#]*)/i

export function startTrace(request?: object, http?: HttpRequest): Trace {
  return {
    startedAt: performance.now(),
    request,
    method: http?.method,
    url: http?.originalUrl ?? http?.url,
    scheme: undefined,
    token: undefined,
    jkt: undefined,
    wasAccepted: false,
  }
}

/** Records the caller. Call it only with a verified token, and the key of a verified signature. */
export function traceCaller(trace: Trace | undefined, token: AccessToken, jkt?: string): void {
  if (!trace) return
  trace.token = token
  trace.jkt = jkt
}

/** The members of an event that say who made the request, and where. Unknown ones are left out. */
export function detailsOf(trace: Trace | undefined): RequestDetails {
  if (!trace) return {}
  const { method, url, token, jkt } = trace
  const details: RequestDetails = { durationMs: performance.now() - trace.startedAt }
  if (method) details.method = printable(method)
  if (url) details.path = printable(PATH.exec(url)?.[1] || '/')
  if (token?.payload.sub) details.sub = printable(token.payload.sub)
  if (token?.clientId) details.clientId = printable(token.clientId)
  if (token?.payload.iss) details.issuer = printable(token.payload.iss)
  if (jkt) details.jkt = jkt
  return details
}
