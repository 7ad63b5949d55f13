import type { Component } from './uri.ts'

/** Tests on a text. All that are given must hold; none matches anything. */
export interface TextMatch {
  exact?: string
  prefix?: string
  suffix?: string
  contains?: string
}

/** The claims that `mintCat` knows by name. Give any other under its number. Times are in seconds. */
export interface CatClaims {
  iss?: string
  sub?: string
  aud?: string | readonly string[]
  exp?: number
  nbf?: number
  /** Default: now. */
  iat?: number
  /** Default: random for a single-use token, else none. */
  cti?: Uint8Array
  /** Binds the token to a key, by its JWK or COSE thumbprint as base64url. */
  cnf?: { jkt?: string; ckt?: string }
  /** OAuth scopes, separated by spaces. */
  scope?: string
  /** 1 makes the token good for one request, and needs `exp`. */
  catreplay?: 0 | 1 | 2
  catv?: 1
  /** IP addresses, CIDR prefixes and AS numbers. */
  catnip?: readonly (string | number)[]
  catu?: Partial<Record<Component, TextMatch>>
  catm?: readonly string[]
  catalpn?: readonly string[]
  cath?: Readonly<Record<string, TextMatch>>
  /** How old a proof may be, and whether a repeated proof is refused. */
  catdpop?: { window?: number; jti?: boolean }
  or?: readonly this[]
  nor?: readonly this[]
  and?: readonly this[]
  /** Claims of this set, by name or label, that a verifier must refuse the set for rather than ignore. */
  crit?: readonly (string | number)[]
  [label: number]: unknown
}
