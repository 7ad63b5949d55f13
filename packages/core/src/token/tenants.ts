import { MAX_ISSUER, MAX_NEW_TENANTS, MAX_TENANTS, REPLY_TIMEOUT } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { withTimeout } from '../util/with-timeout.ts'
import type { Tenant, TokenPolicy, TrustedIssuer } from './policy.ts'

const TRUSTED_FOR_MS = 60_000
const VISIBLE_ASCII = /^[!-~]+$/

/** Returns a tenant's issuer, and a function that caches its keys once they have verified a token. */
export type ResolveTenant = (
  iss: string,
) => Promise<{ issuer: TrustedIssuer; bytes: number; markKeysVerified(): void } | undefined>

/** Finds issuers by a token's `iss`. Anyone can choose that text, since the signature is not yet checked. */
export function createTenantFinder(
  resolve: ResolveTenant,
  now: () => number,
): NonNullable<TokenPolicy['findTenant']> {
  const known = new Cache<Tenant>(MAX_TENANTS, { maxBytes: 32 * MEGABYTE, bytesOf: ({ bytes }) => bytes })
  const lookups = new SingleFlight<Tenant | undefined>()
  // A call counts here until it settles, even after its request has timed out. Known tenants are not counted,
  // so that forged tokens cannot lock them out.
  const firstCalls = new SingleFlight<Awaited<ReturnType<ResolveTenant>>>(MAX_NEW_TENANTS)

  async function lookUp(iss: string): Promise<Tenant | undefined> {
    const calledAt = now()
    const call = known.get(iss) ? resolve(iss) : firstCalls.runAlone(() => resolve(iss))
    const result = await withTimeout(REPLY_TIMEOUT, Promise.all([call]))
    if (!result) throw new Error(`it took over ${REPLY_TIMEOUT} ms`)
    const [found] = result
    if (!found) return void known.delete(iss)
    const tenant: Tenant = {
      ...found.issuer,
      isCurrent: () => Math.abs(now() - calledAt) < TRUSTED_FOR_MS,
      trustedUntil: calledAt + TRUSTED_FOR_MS,
      bytes: found.bytes,
      markVerified() {
        known.set(iss, tenant)
        found.markKeysVerified()
      },
    }
    // A tenant that has had a valid token stays cached, so forged tokens in its name cause no further calls.
    if (known.get(iss)) known.set(iss, tenant)
    return tenant
  }

  return (iss) => {
    if (typeof iss !== 'string' || iss.length > MAX_ISSUER || !VISIBLE_ASCII.test(iss)) return undefined
    const tenant = known.get(iss)
    if (tenant?.isCurrent()) return tenant
    return lookups
      .share(iss, () => lookUp(iss))
      .catch((error) => {
        throw new Refusal('keys_unavailable', undefined, `resolveIssuer: ${messageOf(error)}`)
      })
  }
}
