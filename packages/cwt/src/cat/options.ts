import { Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { type Awaitable, isRecord, messageOf } from '@epop/core/internal/util'
import type { Jwk } from '../cose/cose-key.ts'
import { type Opener, readKeys } from '../cose/verification-key.ts'
import type { Parties } from '../cwt/claims.ts'
import { readNames } from '../cwt/verify.ts'
import { type Labels, readLabels } from '../labels.ts'

/** What the server knows of the client. A claim that needs a missing member refuses the request. */
export interface Connection {
  /** For `catnip`. */
  ip?: string
  asn?: number
  /** For `catalpn`: the protocol that TLS negotiated. */
  alpn?: string
  /** For `catu`, without the token. Over HTTP, this and the next two come from the request. */
  url?: string
  /** For `catm`. */
  method?: string
  /** For `cath`: a header's value by its lower-case name. */
  header?(name: string): string | null | undefined
}

/** What a check of your own is told. */
export interface CheckContext<Request> {
  request: Request
  /** In milliseconds. */
  now: number
  /** Whether the claim stands inside `or`, `nor` or `and`. */
  nested: boolean
}

/** Whether a claim holds. Any answer but a boolean, or an exception, means "cannot tell", which refuses. */
export type ClaimCheck<Request = unknown> = (
  value: unknown,
  context: CheckContext<Request>,
) => Awaitable<boolean | undefined>

/** A CAT format's checked options. */
export interface Policy {
  issuers: Parties['issuers']
  labels: Labels
  checks: ReadonlyMap<unknown, ClaimCheck<never>>
  grantedBy: number | undefined
  connection: ((request: never) => Connection | undefined) | undefined
}

/** What `catFormat` takes. `Request` is what the verifier's rules receive. */
export interface CatOptions<Request = unknown> {
  /** The keys to trust, each with an `alg`; or, to rotate them, a function that gives the current ones. */
  keys: readonly Jwk[] | (() => readonly Jwk[])
  /** If given, `iss` must be one of these. Any key can speak for any of them: a format for each keeps them apart. */
  issuer?: string | readonly string[]
  labels?: Partial<Labels>
  /** Your own checks, by label. One decides what cannot be evaluated otherwise, and can refuse the rest. */
  checks?: Readonly<Record<number, ClaimCheck<Request>>>
  /** The label of one of `checks` that must hold outside any `nor`. A token without it allows nothing. */
  grantedBy?: number
  /** What you know of the client, for `catnip` and `catalpn`. */
  connection?: (request: Request) => Connection | undefined
}

export function copyOptions<Request>(options: CatOptions<Request>): CatOptions<Request> {
  return option.copy(options, 'options', ['keys', 'issuer', 'labels', 'checks', 'grantedBy', 'connection'])
}

export function readPolicy(options: CatOptions<never>): Policy {
  const { grantedBy } = options
  const labels = readLabels(options.labels)
  const checks = readChecks(options.checks, labels)
  if (grantedBy !== undefined && !checks.has(grantedBy))
    option.wrong('grantedBy', 'must be a label in "checks"')
  const connection = option.callback(options.connection, 'connection')
  return { issuers: readNames(options.issuer, 'issuer'), labels, checks, grantedBy, connection }
}

function readChecks(checks: CatOptions<never>['checks'] = {}, { or, nor, and }: Labels): Policy['checks'] {
  if (!isRecord(checks as unknown)) option.wrong('checks', 'must be a plain object')
  return new Map(
    option.entries(checks).map(([key, check]) => {
      const label = /^-?\d+$/.test(key) ? Number(key) : undefined
      if (label === undefined || [or, nor, and].includes(label)) {
        option.wrong(`checks.${key}`, 'must be the number of a claim that is not a composite')
      }
      return [
        label,
        typeof check === 'function'
          ? (check as ClaimCheck<never>)
          : option.wrong(`checks.${key}`, 'must be a function'),
      ]
    }),
  )
}

/** Checks the keys now, and gives a function for the current ones. */
export function readKeySource(keys: CatOptions['keys']): () => readonly Opener[] {
  const first = readKeys(typeof keys === 'function' ? keys() : keys)
  if (typeof keys !== 'function')
    return first.length > 0 ? () => first : option.wrong('keys', 'must not be empty')
  return () => {
    try {
      return readKeys(keys())
    } catch (error) {
      throw new Refusal('keys_unavailable', undefined, messageOf(error))
    }
  }
}
