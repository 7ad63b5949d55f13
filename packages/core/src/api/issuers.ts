import { DocumentCache } from '../issuer/document-cache.ts'
import { withUserAgent } from '../issuer/fetch-json.ts'
import { keySetBytes } from '../issuer/key-set.ts'
import { Shelf } from '../issuer/shelf.ts'
import type { Issuer, TokenPolicy } from '../token/policy.ts'
import { type Resolve, tenantFinder } from '../token/tenants.ts'
import * as option from '../util/option.ts'
import { type KeySource, readIssuer, type Surroundings } from './issuer.ts'
import type { IssuerOptions, TokenOptions, VerifierOptions } from './options.ts'
import { doubtWarner } from './reading.ts'

/** The objects and closures that `readIssuer` makes for one tenant. */
const TENANT_BYTES = 3072

const OWN_OPTIONS = ['issuer', 'jwksUri', 'jwks', 'secret', 'introspection'] as const
const SHARED_OPTIONS = [
  'audience',
  'audienceClaim',
  'scopeClaim',
  'strictTokens',
  'rfc9068',
  'tokenAlgorithms',
  'maxStaleKeys',
  'allowHttp',
] as const
export const ISSUER_OPTIONS: readonly (keyof IssuerOptions)[] = [...OWN_OPTIONS, ...SHARED_OPTIONS]

/** The issuers that are listed, and the way to those that are not. */
export function readIssuers(
  options: VerifierOptions,
  common: Pick<Surroundings, 'now' | 'latestCalls' | 'emit'>,
): Pick<TokenPolicy, 'issuers' | 'introspecting' | 'findTenant'> {
  const sources = new Map<string, KeySource>()
  const around: Surroundings = {
    ...common,
    fetch: withUserAgent(option.callback(options.fetch, 'fetch')),
    warn: doubtWarner(),
    share: (name, make) => sources.get(name) ?? (sources.set(name, make()).get(name) as KeySource),
  }
  const listed = readListed(options, around)
  const issuers = new Map(listed.map((issuer) => [issuer.id, issuer]))
  if (issuers.size < listed.length) option.wrong('issuers', 'lists an issuer twice')
  const resolve =
    option.callback(options.resolveIssuer, 'resolveIssuer') && resolver(options, around, sources)
  const introspecting = listed.filter(({ introspector }) => introspector)
  const withoutOwns = resolve && introspecting.find(({ introspector }) => !introspector?.options.owns)
  if (withoutOwns) {
    console.warn(
      `epop: every opaque token is sent to ${withoutOwns.id}, even one from a tenant that "resolveIssuer" finds. ` +
        'Set "introspection.owns" to tell which tokens belong to that issuer.',
    )
  }
  return {
    issuers,
    introspecting,
    findTenant: resolve && tenantFinder(resolve, common.now),
  }
}

function readListed(options: VerifierOptions, around: Surroundings): Issuer[] {
  const { issuers } = options
  const own = OWN_OPTIONS.find((name) => options[name] !== undefined)
  if (issuers === undefined) {
    const needsNone = options.tokenFormats?.length || options.resolveIssuer
    return own === undefined && needsNone ? [] : [readIssuer(options, around)]
  }
  if (own) option.wrong(own, 'cannot stand beside "issuers"; put it in an entry of that list')
  if (!Array.isArray(issuers) || issuers.length === 0) option.wrong('issuers', 'must be a non-empty list')
  return issuers.map((item: string | IssuerOptions) => {
    const entry = readEntry(item, 'issuers', options)
    // An opaque token does not say whose it is, and one issuer must never see another's tokens.
    if (issuers.length > 1 && entry.introspection && !entry.introspection.owns) {
      option.wrong('introspection.owns', 'is required with several issuers')
    }
    return readIssuer(entry, around)
  })
}

function readEntry(item: string | IssuerOptions, name: string, shared: TokenOptions): IssuerOptions {
  const entry = typeof item === 'string' ? { issuer: item } : option.copy(item, name, ISSUER_OPTIONS)
  const inherited = SHARED_OPTIONS.map((member) => [member, entry[member] ?? shared[member]])
  return { ...entry, ...Object.fromEntries(inherited) }
}

function resolver(options: VerifierOptions, around: Surroundings, listed: Map<string, KeySource>): Resolve {
  const shared = { ...options }
  const shelf = new Shelf<KeySource>(around.now)
  const documents = new DocumentCache()
  // So that a wrong option which tenants would inherit throws at start-up, and not at their first token.
  const sample = { issuer: 'https://tenant.invalid', audience: shared.audience ?? 'any' }
  const secret = String(shared.tokenAlgorithms).startsWith('HS') ? new Uint8Array(32) : undefined
  readIssuer(
    { ...readEntry(sample, 'options', shared), secret },
    { ...around, share: (_name, make) => make() },
  )

  return async (iss) => {
    const item = await shared.resolveIssuer?.(iss)
    if (!item) return undefined
    const entry = readEntry(item, 'resolveIssuer', shared)
    // Else a loose lookup would let one tenant's keys speak for another.
    if (entry.issuer !== iss) return undefined
    let keepKeys = (): void => {}
    const share: Surroundings['share'] = (name, make) => {
      const source = listed.get(name) ?? shelf.take(name, make)
      keepKeys = () => {
        shelf.keep(name, source)
        source.keys.markUsed?.()
        source.metadata.markUsed()
      }
      return source
    }
    const issuer = readIssuer(entry, { ...around, documents, share })
    return { issuer, keepKeys, bytes: TENANT_BYTES + keySetBytes(entry.jwks?.keys ?? []) }
  }
}
