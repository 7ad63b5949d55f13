import type { ContextTypes, Proof, ProofTime } from '../model/proof.ts'
import { isSameQuery } from '../model/query.ts'
import { Refusal } from '../model/refusal.ts'
import { isSameResource, type Resource, toResource } from '../model/resource.ts'
import type { Expected } from '../model/target.ts'
import { checkContext } from './context.ts'

/** Step 3 for an envelope (EPOP §5 step 7): the required members are present, and every member matches. */
export function checkRctx({ rctx = {} }: Proof, expected: Expected): void {
  for (const member of expected.required) {
    if (rctx[member] === undefined) throw new Refusal('rctx_missing', member)
  }
  const { res, method, id } = rctx
  if (res !== undefined) {
    const received = readResource(res, expected)
    const { query } = findResource(received, expected)
    if ((received.query !== '' || expected.requireQuery) && !isSameQuery(received.query, query)) {
      // A query can hold secrets, so it stays out of events.
      throw new Refusal('res_mismatch', "this request's query", received.query ? 'another query' : 'no query')
    }
  }
  if (method !== undefined && !isSameMethod(method, expected)) {
    throw new Refusal('method_mismatch', expected.method, method)
  }
  if (id !== undefined && expected.id !== undefined && id !== expected.id) {
    throw new Refusal('id_mismatch', expected.id ?? 'no id', id)
  }
}

/** Step 3 for DPoP: `htu` and `htm` (RFC 9449 §4.3), `actx`, or both if a generic proof has both. */
export function checkDpopBinding({ rctx, actx }: Proof, expected: Expected, types: ContextTypes): void {
  if (actx || expected.actx) {
    checkContext(actx, expected.actx, types)
    if (!rctx) return
  }
  if (rctx?.res === undefined || rctx.method === undefined) throw new Refusal('rctx_missing', 'htu and htm')
  findResource(readResource(rctx.res, expected), expected)
  if (rctx.method !== expected.method) throw new Refusal('method_mismatch', expected.method, rctx.method)
}

/** RFC 6455 §3: on a handshake, `wss://…` names the `https://…` resource, unless a rule expects exactly that URL. */
function readResource(res: string, { isUpgrade, resources }: Expected): Resource {
  // Most clients send the URL already normalized, and then it needs no parsing.
  const [first] = resources
  if (first?.name === res) return { name: res, isHttp: first.isHttp, query: '' }
  const isAlias = isUpgrade && /^wss?:\/\//i.test(res) && resources.every(({ isHttp }) => isHttp)
  return toResource(isAlias ? `http${res.slice(2)}` : res)
}

function findResource(received: Resource, { resources, decodedPaths }: Expected): Resource {
  const found = resources.find((resource) => isSameResource(resource, received, decodedPaths))
  if (found) return found
  const names = resources.map(({ name }) => name)
  // A value that did not parse as a URL still has its userinfo and query, which must stay out of events.
  const shown = received.name.replace(/\/\/[^/]*@/, '//[userinfo]@').split('?', 1)[0]
  throw new Refusal('res_mismatch', names.length > 0 ? names : 'a request target that is a plain path', shown)
}

const HTTP_METHOD = /^[A-Z-]+$/

// EPOP §3.2: an HTTP method is compared without regard to case, and any other protocol's method exactly.
function isSameMethod(received: string, { method, resources }: Expected): boolean {
  if (received === method) return true
  const isHttp = method !== undefined && HTTP_METHOD.test(method) && resources.every((res) => res.isHttp)
  return isHttp && received.replace(/[a-z]/g, (letter) => letter.toUpperCase()) === method
}

/** Step 3: `now - maxAge <= time <= now + clockSkew`. The comparisons are written so that NaN is refused. */
export function checkFresh(time: ProofTime, now: number, maxAge: number, clockSkew: number): void {
  const age = (now - time.at) / 1000
  if (age <= maxAge && age >= -clockSkew) return
  const reason = time.by === 'nonce' ? 'nonce_stale' : age < 0 ? 'proof_from_future' : 'proof_stale'
  throw new Refusal(reason, `an age of -${clockSkew} to ${maxAge} s`, `${age} s`)
}
