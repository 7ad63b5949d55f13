import type { JsonObject } from '../util/json.ts'
import { printable } from '../util/printable.ts'
import { isSecureUrl } from '../util/secure-url.ts'
import { BadResponse, type Fetch, fetchJson } from './fetch-json.ts'

/** Fetches an issuer's metadata from the OpenID Connect location, else from that of RFC 8414 §3.1. */
export async function discover(issuer: string, send: Fetch): Promise<JsonObject> {
  const { origin, pathname } = new URL(issuer)
  const path = pathname.replace(/\/$/, '')
  const problems: string[] = []
  for (const url of [
    `${origin}${path}/.well-known/openid-configuration`,
    `${origin}/.well-known/oauth-authorization-server${path}`,
  ]) {
    try {
      const metadata = await fetchJson(url, undefined, send)
      // RFC 8414 §3.3: a document for another issuer must not be used.
      if (metadata.issuer === issuer) return metadata
      problems.push(`${url} is for the issuer ${printable(metadata.issuer)}, not ${issuer}`)
    } catch (error) {
      // If the host cannot be reached, the second URL would only fail or hang as well.
      if (!(error instanceof BadResponse)) throw error
      problems.push(error.message)
    }
  }
  throw new Error(problems.join('; '))
}

/** Reads an endpoint from the metadata. An HTTPS issuer may not name a plain HTTP one, even on loopback. */
export function endpointOf(metadata: JsonObject, member: string, allowHttp = false): string {
  const url = metadata[member]
  const isPlain = (value: unknown): boolean => new URL(String(value)).protocol === 'http:'
  if (isSecureUrl(url, allowHttp) && (!isPlain(url) || isPlain(metadata.issuer))) return url
  const hint = isSecureUrl(url, true) && isPlain(metadata.issuer) ? '; plain HTTP needs "allowHttp"' : ''
  throw new Error(`the issuer's metadata has no https ${member}${hint}`)
}
