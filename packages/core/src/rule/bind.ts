import { isHeaderName } from '../model/proof.ts'
import { isRecord } from '../util/json.ts'
import * as option from '../util/option.ts'

/**
 * The parts of an HTTP request, beyond its URL and method, that the proof must cover.
 *
 * @example
 * auth.protect({ bind: { headers: ['idempotency-key'], body: true } })
 */
export interface BindRule {
  /** Headers that must be sent, and listed in the proof's `hdr`. */
  headers?: readonly string[]
  /** Requires a `Content-Digest` header (RFC 9530) that the proof lists and the body matches. */
  body?: boolean
  /** The largest body to accept, as sent. A larger one gets 413. Default: 1 MiB. */
  maxBodyBytes?: number
}

/** A `BindRule` after validation. */
export interface PreparedBind {
  /** In lower case. */
  headers: readonly string[]
  body: boolean
  maxBodyBytes: number
}

const DEFAULT_MAX_BODY = 2 ** 20
/** A Node stream cannot be asked for more than this at once. */
const GIBIBYTE = 2 ** 30

/** `authorizationHeader` is the header that carries the credential, in lower case. */
export function readBindRule(value: unknown, authorizationHeader: string): PreparedBind {
  if (!isRecord(value))
    option.wrong('bind', "must be an object, such as { body: true } or { headers: ['idempotency-key'] }")
  const bind = option.copy(value as BindRule, 'bind', ['headers', 'body', 'maxBodyBytes'])
  for (const [name, member] of Object.entries(bind)) {
    // `headers: NAMES.misspelt` would otherwise bind less than the rule seems to.
    if (member === undefined && name !== 'maxBodyBytes') option.wrong(`bind.${name}`, 'is undefined')
  }
  const headers = readBoundHeaders(bind.headers)
  if (headers.includes(authorizationHeader))
    option.wrong('bind.headers', 'cannot list the "authorizationHeader", because it carries the proof')
  const body = option.flag(bind.body, 'bind.body')
  if (!body && headers.length === 0) option.wrong('bind', 'must have "headers" or "body"')
  if (!body && bind.maxBodyBytes !== undefined) option.wrong('bind.maxBodyBytes', 'needs "body"')
  const maxBodyBytes = option.integer(bind.maxBodyBytes ?? DEFAULT_MAX_BODY, 'bind.maxBodyBytes', 0)
  if (maxBodyBytes >= GIBIBYTE) option.wrong('bind.maxBodyBytes', 'must be less than 1 GiB')
  return { headers, body, maxBodyBytes }
}

/** Reads `bind.headers` into lower-case names. A proof cannot contain the hash of a header that carries it. */
export function readBoundHeaders(value: unknown = []): string[] {
  if (!Array.isArray(value)) option.wrong('bind.headers', 'must be a list')
  return value.map((item) => {
    const name = option.text(item, 'bind.headers').toLowerCase()
    return isHeaderName(name) && name !== 'authorization' && name !== 'dpop'
      ? name
      : option.wrong('bind.headers', 'must be header names, but not authorization or dpop')
  })
}
