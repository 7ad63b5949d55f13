import type { TokenUse } from '@epop/core/internal/formats'
import type { Awaitable } from '@epop/core/internal/util'
import type { Parties } from '../cwt/claims.ts'
import type { Labels } from '../labels.ts'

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

/** One use of a token, under one policy. */
export interface Situation {
  policy: Policy
  use: TokenUse
}

export function connectionOf({ policy, use }: Situation): Connection {
  try {
    return policy.connection?.(use.request as never) ?? {}
  } catch {
    // It reads what a stranger sent. Knowing nothing refuses the claims that need it.
    return {}
  }
}
