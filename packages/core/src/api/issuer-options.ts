import { CachedDocument, type RefreshSettings } from '../issuer/cached-document.ts'
import { discover, endpointOf } from '../issuer/discovery.ts'
import type { DocumentCache } from '../issuer/document-cache.ts'
import type { Fetch } from '../issuer/fetch-json.ts'
import { Introspector } from '../issuer/introspector.ts'
import { fixedKeys, type KeyProvider, remoteKeys, requireUsableKey } from '../issuer/key-set.ts'
import { jwkFromPem } from '../issuer/pem.ts'
import { ALGORITHMS, type Algorithm, HMAC_ALGORITHMS } from '../model/algorithms.ts'
import { MAX_EXPIRY_TOLERANCE } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import type { Emit } from '../model/result.ts'
import type { TokenSettings, TrustedIssuer } from '../token/policy.ts'
import { SharedSecret } from '../token/secret.ts'
import type { Cache } from '../util/cache.ts'
import type { JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'
import { printable } from '../util/printable.ts'
import { secureUrl } from '../util/secure-url.ts'
import type { IssuerOptions } from './options.ts'

/** An issuer's fetched keys, and the metadata that says where they are. */
export interface IssuerDocuments {
  keys: KeyProvider
  metadata: CachedDocument<JsonObject>
}

/** What all the issuers of one verifier share. */
export interface IssuerContext {
  now: () => number
  /** By token, the number of the latest introspection call. */
  latestCalls: Cache<number>
  /** Set for tenants. A listed issuer holds its own documents. */
  documents?: DocumentCache
  fetch: Fetch
  emit: Emit | undefined
  warn: TokenSettings['onAmbiguousToken']
  /** Returns the same documents to all issuers whose keys come from the same place. */
  share(name: string, make: () => IssuerDocuments): IssuerDocuments
}

/** Validates one issuer's options. Nothing is fetched until a token needs it. */
export function parseIssuerOptions(options: Partial<IssuerOptions>, context: IssuerContext): TrustedIssuer {
  const { publicKey, secret, introspection, maxStaleKeys = 6 * 3600 } = options
  const { now, fetch } = context
  const allowHttp = option.flag(options.allowHttp, 'allowHttp')
  const [keyOption, second] = (['secret', 'publicKey', 'jwks', 'jwksUri'] as const).filter(
    (name) => options[name] !== undefined,
  )
  if (keyOption && second) option.wrong(keyOption, `cannot stand beside "${second}"`)
  const jwks = publicKey === undefined ? options.jwks : { keys: [jwkFromPem(publicKey, 'publicKey')] }
  const id = parseIssuerId(options.issuer)
  const locate = (): string => requireDiscoveryUrl(id, allowHttp)
  if (!keyOption || (introspection && !introspection.endpoint)) locate()
  const jwksUri = options.jwksUri === undefined ? undefined : secureUrl(options.jwksUri, 'jwksUri', allowHttp)
  const settings = parseTokenOptions(options, context.warn)

  const refresh: RefreshSettings = {
    now,
    maxStale: option.seconds(maxStaleKeys, 'maxStaleKeys') * 1000,
    documents: context.documents,
    onError: (message) =>
      context.emit?.({ type: 'issuer_error', issuer: id, message: printable(message) as string }),
  }
  const own = new CachedDocument(async () => ({ value: await discover(locate(), fetch) }), refresh)
  const sharedDocuments = (): IssuerDocuments =>
    context.share(JSON.stringify([jwksUri ?? [id, allowHttp], maxStaleKeys]), () => ({
      keys: remoteKeys(
        async () => jwksUri ?? endpointOf(await own.get(), 'jwks_uri', allowHttp),
        fetch,
        refresh,
      ),
      metadata: own,
    }))
  const metadata = keyOption ? own : sharedDocuments().metadata
  const keys =
    secret !== undefined
      ? new SharedSecret(secret)
      : jwks !== undefined
        ? fixedKeys(jwks, 'jwks')
        : sharedDocuments().keys
  const connection = { issuer: id, metadata, allowHttp, fetch }
  return {
    ...settings,
    id,
    keys,
    introspector:
      introspection === undefined ? undefined : new Introspector(introspection, connection, context),
    async ready() {
      if (keys instanceof SharedSecret) return
      // An issuer of opaque tokens alone may publish no key set, or an empty one.
      if (introspection && !keyOption && !(await metadata.get()).jwks_uri) return
      const keySet = await keys.get()
      if (introspection && keySet.length === 0) return
      await requireUsableKey(keySet, settings.algorithms as readonly Algorithm[], id)
    },
  }
}

function parseIssuerId(issuer: unknown): string {
  const id = option.text(issuer, 'issuer')
  if (!/\{tenant_?id\}/i.test(id)) return id
  return option.wrong(
    'issuer',
    'holds {tenantid}, which no token does; find each tenant with "resolveIssuer"',
  )
}

/** Only an `iss` that is used for discovery must be a URL. */
function requireDiscoveryUrl(id: string, allowHttp: boolean): string {
  return /[?#]/.test(id)
    ? option.wrong('issuer', 'must have no query or fragment')
    : secureUrl(id, 'issuer', allowHttp)
}

// Not every runtime has Ed448.
const PUBLIC_KEY_ALGORITHMS = ALGORITHMS.filter((alg) => alg !== 'Ed448')

/** Validates the options that say how one issuer's tokens are checked. */
function parseTokenOptions(
  options: Partial<IssuerOptions>,
  warn: TokenSettings['onAmbiguousToken'],
): TokenSettings {
  // An issuer never has both kinds of algorithm, so that no public key can be used as an HMAC secret.
  const available = options.secret === undefined ? PUBLIC_KEY_ALGORITHMS : HMAC_ALGORITHMS
  const { audienceClaim = 'aud', tokenAlgorithms = available, scopeClaim, strictTokens } = options
  const isStrict = option.flag(strictTokens, 'strictTokens')
  const expiryTolerance = option.optional(options.expiryTolerance, 'expiryTolerance', option.seconds) ?? 0
  if (expiryTolerance > MAX_EXPIRY_TOLERANCE)
    option.wrong('expiryTolerance', `must be at most ${MAX_EXPIRY_TOLERANCE} seconds`)
  return {
    expiryTolerance,
    audience: option.list(options.audience, 'audience', option.text),
    audienceClaim: option.text(audienceClaim, 'audienceClaim'),
    scopeClaims: scopeClaim === undefined ? undefined : option.list(scopeClaim, 'scopeClaim', option.text),
    rfc9068: option.flag(options.rfc9068, 'rfc9068'),
    algorithms: option.listOf(tokenAlgorithms, 'tokenAlgorithms', available),
    onAmbiguousToken(reason, expected) {
      if (isStrict) throw new Refusal(reason, expected)
      if (strictTokens === undefined) warn(reason, expected)
    },
  }
}

/** Returns a function that warns about the first ambiguous token, and is silent after that. */
export function createAmbiguousTokenWarning(): TokenSettings['onAmbiguousToken'] {
  let hasWarned = false
  return (_reason, expected) => {
    if (hasWarned) return
    hasWarned = true
    console.warn(
      `epop: a token may be an ID token or a refresh token: "strictTokens" would have refused it, since it wants ${expected}. ` +
        'Set strictTokens to true, or to false if you mean to accept such tokens.',
    )
  }
}
