import { DocumentCache } from '../issuer/document-cache.ts'
import { withUserAgent } from '../issuer/fetch-json.ts'
import { keySetBytes } from '../issuer/key-set.ts'
import { TenantKeyCache } from '../issuer/tenant-key-cache.ts'
import type { TokenPolicy, TrustedIssuer } from '../token/policy.ts'
import { createTenantFinder, type ResolveTenant } from '../token/tenants.ts'
import * as option from '../util/option.ts'
import {
  createAmbiguousTokenWarning,
  type IssuerContext,
  type IssuerDocuments,
  parseIssuerOptions,
} from './issuer-options.ts'
import type { IssuerOptions, TokenOptions, VerifierOptions } from './options.ts'

/** The objects and closures that `parseIssuerOptions` makes for one tenant. */
const TENANT_BYTES = 3072

const OWN_OPTIONS = ['issuer', 'jwksUri', 'jwks', 'publicKey', 'secret', 'introspection'] as const
const SHARED_OPTIONS = [
  'audience',
  'audienceClaim',
  'scopeClaim',
  'strictTokens',
  'rfc9068',
  'tokenAlgorithms',
  'expiryTolerance',
  'maxStaleKeys',
  'allowHttp',
] as const
export const ISSUER_OPTIONS: readonly (keyof IssuerOptions)[] = [...OWN_OPTIONS, ...SHARED_OPTIONS]

/** Validates the listed issuers, and sets up `resolveIssuer` for those that are not listed. */
export function parseTrustedIssuers(
  options: VerifierOptions,
  common: Pick<IssuerContext, 'now' | 'latestCalls' | 'emit'>,
): Pick<TokenPolicy, 'issuers' | 'introspecting' | 'findTenant'> {
  const sources = new Map<string, IssuerDocuments>()
  const context: IssuerContext = {
    ...common,
    fetch: withUserAgent(option.callback(options.fetch, 'fetch')),
    warn: createAmbiguousTokenWarning(),
    share: (name, make) => sources.get(name) ?? (sources.set(name, make()).get(name) as IssuerDocuments),
  }
  const listed = parseListedIssuers(options, context)
  const issuers = new Map(listed.map((issuer) => [issuer.id, issuer]))
  if (issuers.size < listed.length) option.wrong('issuers', 'lists an issuer twice')
  const resolve =
    option.callback(options.resolveIssuer, 'resolveIssuer') && createResolver(options, context, sources)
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
    findTenant: resolve && createTenantFinder(resolve, common.now),
  }
}

function parseListedIssuers(options: VerifierOptions, context: IssuerContext): TrustedIssuer[] {
  const { issuers } = options
  const own = OWN_OPTIONS.find((name) => options[name] !== undefined)
  if (issuers === undefined) {
    const needsNone = options.tokenFormats?.length || options.resolveIssuer
    return own === undefined && needsNone ? [] : [parseIssuerOptions(options, context)]
  }
  if (own) option.wrong(own, 'cannot stand beside "issuers"; put it in an entry of that list')
  if (!Array.isArray(issuers) || issuers.length === 0) option.wrong('issuers', 'must be a non-empty list')
  return issuers.map((item: string | IssuerOptions) => {
    const entry = parseEntry(item, 'issuers', options)
    // An opaque token does not name its issuer, and one issuer must never be sent another's tokens.
    if (issuers.length > 1 && entry.introspection && !entry.introspection.owns) {
      option.wrong('introspection.owns', 'is required with several issuers')
    }
    return parseIssuerOptions(entry, context)
  })
}

function parseEntry(item: string | IssuerOptions, name: string, shared: TokenOptions): IssuerOptions {
  const entry = typeof item === 'string' ? { issuer: item } : option.copy(item, name, ISSUER_OPTIONS)
  const inherited = SHARED_OPTIONS.map((member) => [member, entry[member] ?? shared[member]])
  return { ...entry, ...Object.fromEntries(inherited) }
}

function createResolver(
  options: VerifierOptions,
  context: IssuerContext,
  listed: Map<string, IssuerDocuments>,
): ResolveTenant {
  const shared = { ...options }
  const tenantKeys = new TenantKeyCache<IssuerDocuments>(context.now)
  const documents = new DocumentCache()
  // Parsing a sample makes a wrong option that tenants inherit throw at start-up, not at their first token.
  const sample = { issuer: 'https://tenant.invalid', audience: shared.audience ?? 'any' }
  const secret = String(shared.tokenAlgorithms).startsWith('HS') ? new Uint8Array(32) : undefined
  parseIssuerOptions(
    { ...parseEntry(sample, 'options', shared), secret },
    { ...context, share: (_name, make) => make() },
  )

  return async (iss) => {
    const item = await shared.resolveIssuer?.(iss)
    if (!item) return undefined
    const entry = parseEntry(item, 'resolveIssuer', shared)
    // Otherwise an inexact lookup would let one tenant's keys sign tokens for another.
    if (entry.issuer !== iss) return undefined
    let markKeysVerified = (): void => {}
    const share: IssuerContext['share'] = (name, make) => {
      const source = listed.get(name) ?? tenantKeys.getOrCreate(name, make)
      markKeysVerified = () => {
        tenantKeys.markVerified(name, source)
        source.keys.markUsed?.()
        source.metadata.markUsed()
      }
      return source
    }
    const issuer = parseIssuerOptions(entry, { ...context, documents, share })
    const ownKeys = entry.publicKey ? [{ pem: entry.publicKey }] : (entry.jwks?.keys ?? [])
    return { issuer, markKeysVerified, bytes: TENANT_BYTES + keySetBytes(ownKeys) }
  }
}
