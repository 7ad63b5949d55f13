// The headers that tell the service who the caller is.
import type { Auth } from '@epop/core'

export const IDENTITY_HEADERS = [
  'X-Auth-Subject',
  'X-Auth-Issuer',
  'X-Auth-Client-Id',
  'X-Auth-Scope',
  'X-Auth-Key-Thumbprint',
  'X-Auth-Assertion',
] as const

type IdentityHeaders = Record<(typeof IDENTITY_HEADERS)[number], string>

// All but visible ASCII, and also the percent sign, and the braces of Caddy's placeholders.
const NEEDS_ESCAPE = /[^!-$&-z|~]+/g

/**
 * Every header is always present, and empty if it has no value, so that the proxy overwrites any that the client
 * sent. It throws for a claim that is not valid Unicode, which has no escaped form of its own.
 */
export function identityHeaders(auth: Auth | undefined, assertion = ''): IdentityHeaders {
  return {
    'X-Auth-Subject': headerText(auth?.payload.sub),
    'X-Auth-Issuer': headerText(auth?.payload.iss),
    'X-Auth-Client-Id': headerText(auth?.clientId),
    'X-Auth-Scope': auth?.scopes.map(headerText).join(' ') ?? '',
    'X-Auth-Key-Thumbprint': headerText(auth?.jkt),
    'X-Auth-Assertion': assertion,
  }
}

/** A claim as text. Some issuers write a user's id as a number. */
export function claimText(claim: unknown): string | undefined {
  return typeof claim === 'string' || Number.isSafeInteger(claim) ? String(claim) : undefined
}

function headerText(claim: unknown): string {
  return claimText(claim)?.replace(NEEDS_ESCAPE, encodeURIComponent) ?? ''
}
