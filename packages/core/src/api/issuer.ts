import { discover, endpointOf } from '../issuer/discovery.ts'
import type { DocumentCache } from '../issuer/document-cache.ts'
import type { Fetch } from '../issuer/fetch-json.ts'
import { Introspector } from '../issuer/introspector.ts'
import { fixedKeys, type Keys, remoteKeys, requireUsableKey } from '../issuer/key-set.ts'
import { Remote, type RemoteSettings } from '../issuer/remote.ts'
import { secureUrl } from '../issuer/secure-url.ts'
import type { Algorithm } from '../model/algorithms.ts'
import type { Emit } from '../model/events.ts'
import type { Issuer, Reading } from '../token/policy.ts'
import { Secret } from '../token/secret.ts'
import type { Cache } from '../util/cache.ts'
import type { JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'
import { printable } from '../util/printable.ts'
import type { IssuerOptions } from './options.ts'
import { readReading } from './reading.ts'

/** Fetched keys, and the metadata that says where they are. */
export interface KeySource {
  keys: Keys
  metadata: Remote<JsonObject>
}

/** What one verifier's issuers have in common. */
export interface Surroundings {
  now: () => number
  /** By token, the number of the latest introspection call. */
  latestCalls: Cache<number>
  /** Set for tenants. A listed issuer holds its own documents. */
  documents?: DocumentCache
  fetch: Fetch
  emit: Emit | undefined
  warn: Reading['doubt']
  /** Gives issuers whose keys come from one place the same source. */
  share(name: string, make: () => KeySource): KeySource
}

/** Checks one issuer's options. Nothing is fetched until a token needs it. */
export function readIssuer(options: Partial<IssuerOptions>, around: Surroundings): Issuer {
  const { jwks, secret, introspection, maxStaleKeys = 6 * 3600 } = options
  const { now, fetch } = around
  const allowHttp = option.flag(options.allowHttp, 'allowHttp')
  const [keyOption, second] = (['secret', 'jwks', 'jwksUri'] as const).filter(
    (name) => options[name] !== undefined,
  )
  if (keyOption && second) option.wrong(keyOption, `cannot stand beside "${second}"`)
  const id = readId(options.issuer)
  const locate = (): string => discoverable(id, allowHttp)
  if (!keyOption || (introspection && !introspection.endpoint)) locate()
  const jwksUri = options.jwksUri === undefined ? undefined : secureUrl(options.jwksUri, 'jwksUri', allowHttp)
  const reading = readReading(options, around.warn)

  const remote: RemoteSettings = {
    now,
    maxStale: option.seconds(maxStaleKeys, 'maxStaleKeys') * 1000,
    documents: around.documents,
    onError: (message) =>
      around.emit?.({ type: 'issuer_error', issuer: id, message: printable(message) as string }),
  }
  const own = new Remote(async () => ({ value: await discover(locate(), fetch) }), remote)
  const fetched = (): KeySource =>
    around.share(JSON.stringify([jwksUri ?? [id, allowHttp], maxStaleKeys]), () => ({
      keys: remoteKeys(
        async () => jwksUri ?? endpointOf(await own.get(), 'jwks_uri', allowHttp),
        fetch,
        remote,
      ),
      metadata: own,
    }))
  const metadata = keyOption ? own : fetched().metadata
  const keys =
    secret !== undefined ? new Secret(secret) : jwks !== undefined ? fixedKeys(jwks, 'jwks') : fetched().keys
  const link = { issuer: id, metadata, allowHttp, fetch }
  return {
    ...reading,
    id,
    keys,
    introspector: introspection === undefined ? undefined : new Introspector(introspection, link, around),
    async ready() {
      if (keys instanceof Secret) return
      // An issuer of opaque tokens alone may publish no key set, or an empty one.
      if (introspection && !keyOption && !(await metadata.get()).jwks_uri) return
      const keySet = await keys.get()
      if (introspection && keySet.length === 0) return
      await requireUsableKey(keySet, reading.algorithms as readonly Algorithm[], id)
    },
  }
}

function readId(issuer: unknown): string {
  const id = option.text(issuer, 'issuer')
  if (!/\{tenant_?id\}/i.test(id)) return id
  return option.wrong(
    'issuer',
    'holds {tenantid}, which no token does; find each tenant with "resolveIssuer"',
  )
}

/** An `iss` that is never fetched may be any text. */
function discoverable(id: string, allowHttp: boolean): string {
  return /[?#]/.test(id)
    ? option.wrong('issuer', 'must have no query or fragment')
    : secureUrl(id, 'issuer', allowHttp)
}
