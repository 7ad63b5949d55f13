import { MAX_ISSUER, MAX_NEW_TENANTS, MAX_TENANTS, REPLY_TIMEOUT } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { within } from '../util/within.ts'
import type { Issuer, Tenant, TokenPolicy } from './policy.ts'

const TRUSTED_FOR_MS = 60_000
const VISIBLE_ASCII = /^[!-~]+$/

/** Gives a tenant's issuer, with a function that keeps its keys. */
export type Resolve = (
  iss: string,
) => Promise<{ issuer: Issuer; bytes: number; keepKeys(): void } | undefined>

/** Finds issuers by a token's `iss`, which is a stranger's text until the signature is checked. */
export function tenantFinder(resolve: Resolve, now: () => number): NonNullable<TokenPolicy['findTenant']> {
  const known = new Cache<Tenant>(MAX_TENANTS, { maxBytes: 32 * MEGABYTE, bytesOf: ({ bytes }) => bytes })
  const lookups = new SingleFlight<Tenant | undefined>()
  // A call counts here until it settles, even after its request has timed out. Known tenants are not counted,
  // so that forged tokens cannot lock them out.
  const firstCalls = new SingleFlight<Awaited<ReturnType<Resolve>>>(MAX_NEW_TENANTS)

  async function ask(iss: string): Promise<Tenant | undefined> {
    const askedAt = now()
    const call = known.get(iss) ? resolve(iss) : firstCalls.runAlone(() => resolve(iss))
    const reply = await within(REPLY_TIMEOUT, Promise.all([call]))
    if (!reply) throw new Error(`it took over ${REPLY_TIMEOUT} ms`)
    const [found] = reply
    if (!found) return void known.delete(iss)
    const tenant: Tenant = {
      ...found.issuer,
      isCurrent: () => Math.abs(now() - askedAt) < TRUSTED_FOR_MS,
      trustedUntil: askedAt + TRUSTED_FOR_MS,
      bytes: found.bytes,
      keep() {
        known.set(iss, tenant)
        found.keepKeys()
      },
    }
    // A tenant that has proved itself stays known, so forged tokens in its name cause no more calls.
    if (known.get(iss)) known.set(iss, tenant)
    return tenant
  }

  return (iss) => {
    if (typeof iss !== 'string' || iss.length > MAX_ISSUER || !VISIBLE_ASCII.test(iss)) return undefined
    const tenant = known.get(iss)
    if (tenant?.isCurrent()) return tenant
    return lookups
      .share(iss, () => ask(iss))
      .catch((error) => {
        throw new Refusal('keys_unavailable', undefined, `resolveIssuer: ${messageOf(error)}`)
      })
  }
}
