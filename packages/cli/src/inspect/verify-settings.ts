import { createPublicKey } from 'node:crypto'
import type { Rule, VerifierOptions } from '@epop/core'
import type { JsonObject } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import {
  failUsage,
  readCnonce,
  readMethod,
  readRes,
  readSeconds,
  readUrl,
  type Values,
} from '../arguments.ts'
import { CliError } from '../errors.ts'
import { readText } from '../input/read-file.ts'
import { readHeaders } from '../input/request-parts.ts'
import { cleanPastedText, parseWrappedJson } from '../input/text.ts'
import type { Io } from '../io.ts'

/** The options that only matter to the verifier. */
export const VERIFY_OPTIONS = {
  url: { type: 'string' },
  method: { type: 'string', short: 'X' },
  header: { type: 'string', short: 'H', multiple: true },
  issuer: { type: 'string' },
  audience: { type: 'string' },
  jwks: { type: 'string' },
  'cat-keys': { type: 'string' },
  'client-id': { type: 'string' },
  scope: { type: 'string', multiple: true },
  id: { type: 'string' },
  res: { type: 'string' },
  'clock-skew': { type: 'string' },
  'cnonce-step': { type: 'string' },
  'cnonce-seed': { type: 'string' },
} as const

/** The request and the server settings that a credential is verified against. */
export interface VerifySettings {
  url: URL
  method: string
  /** The request's other headers, which a proof's `hdr` may list. */
  headers: Record<string, string>
  options: VerifierOptions
  catKeys: unknown[] | undefined
  rule: Rule & { optional?: false }
}

/** Returns `undefined` if the user only wants to decode. */
export async function readVerifySettings(
  values: Values<typeof VERIFY_OPTIONS>,
  io: Io,
): Promise<VerifySettings | undefined> {
  if (!Object.keys(VERIFY_OPTIONS).some((name) => name in values)) return undefined
  const { url, issuer, audience, jwks, id, 'client-id': clientId, 'cat-keys': catKeys } = values
  if (!url || !issuer) failUsage('to verify, give both --url and --issuer')
  const needsDiscovery = !jwks && !catKeys
  if (needsDiscovery && !isSecureUrl(issuer))
    failUsage('--issuer must be an https URL (http only on this machine)')
  const clientSecret = io.env.EPOP_CLIENT_SECRET
  if (clientId && !clientSecret) failUsage('--client-id needs the secret in EPOP_CLIENT_SECRET')

  const res = readRes(values.res)
  const scope = values.scope?.flatMap((scopes) => scopes.trim().split(/ +/))
  return {
    url: readUrl(url, '--url'),
    method: readMethod(values.method),
    headers: Object.fromEntries(readHeaders(values.header ?? [], false)),
    options: {
      issuer,
      audience,
      ...(jwks && (await readIssuerKeys(jwks, io))),
      introspection: clientId === undefined ? undefined : { clientId, clientSecret },
      clockSkew: readSeconds(values['clock-skew'], '--clock-skew', 0),
      cnonce: readCnonce(values),
    },
    catKeys: catKeys === undefined ? undefined : await readKeys(catKeys, 'the --cat-keys file', io),
    rule: {
      ...(scope && { scope }),
      ...((id || res) && { rctx: { ...(id && { id }), ...(res && { res }) } }),
    },
  }
}

async function readIssuerKeys(source: string, io: Io): Promise<VerifierOptions> {
  if (/^https?:\/\//i.test(source)) return { jwksUri: source }
  const keys = await readKeys(source, 'the --jwks file', io)
  // A verifier skips a key that it cannot read, so the result would wrongly point to the token.
  if (!keys.some(isReadableKey)) {
    throw new CliError(
      'input',
      'the --jwks file has no public key that can be read: check "kty" and the members that go with it',
    )
  }
  return { jwks: { keys } }
}

function isReadableKey(key: JsonObject): boolean {
  try {
    return Boolean(createPublicKey({ key, format: 'jwk' }))
  } catch {
    return false
  }
}

/** Reads a JWK or a JWK Set. The verifier validates the keys. */
async function readKeys(path: string, name: string, io: Io): Promise<JsonObject[]> {
  const json = parseWrappedJson(cleanPastedText(await readText(path, name, io)), name)
  if (json?.kty !== undefined) return [json]
  if (Array.isArray(json?.keys)) return json.keys
  throw new CliError('input', `${name} is no JWK Set, nor a JWK`)
}
