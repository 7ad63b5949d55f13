import { type AuthEvent, createVerifier, type Reason, type VerifierOptions } from '@epop/core'
import { failUsage } from '../arguments.ts'
import { SCHEMES } from '../input/pasted-credentials.ts'
import { type Explanation, REASONS } from '../reasons.ts'
import { type Decoded, decode } from './decode.ts'
import type { RequestCredentials } from './request-credentials.ts'
import type { VerifySettings } from './verify-settings.ts'

export interface Verdict extends Partial<Explanation> {
  outcome: 'accepted' | 'refused' | 'undecided'
  /** The method and URL, without the query, that the credential was verified against. */
  request: string
  /** The time at which the credential was checked for validity. */
  at: string
  reason?: Reason
  expected?: string
  received?: string
  notChecked: string[]
}

type RefusedEvent = Extract<AuthEvent, { type: 'refused' }>

/** Runs the real verifier. It contacts the issuer only, never the URL. */
export async function verify(
  sent: RequestCredentials,
  settings: VerifySettings,
  now: number,
  maxAge: number,
): Promise<Verdict> {
  const { url, method, options } = settings
  const token = await accessTokenOf(sent)
  const refusal = await findRefusal(sent, settings, {
    ...options,
    ...(options.audience === undefined && anyAudience(token, settings)),
    publicUrl: url.origin,
    schemes: SCHEMES,
    genericDpop: sent.credentials[0]?.kind === 'generic DPoP proof',
    maxAge,
    now: () => now,
  })
  const context = { request: `${method} ${url.origin}${url.pathname}`, at: new Date(now).toISOString() }
  const notChecked = listUnchecked(sent, token, settings)
  if (!refusal) return { outcome: 'accepted', ...context, notChecked }

  const { reason, status, expected, received } = refusal
  const isHeaderUnknown = reason === 'header_mismatch' && !Object.hasOwn(settings.headers, String(expected))
  const missingOption = isHeaderUnknown
    ? explainUnknownHeader(expected)
    : explainMissingOption(reason, sent, token, settings)
  if (missingOption) return { outcome: 'undecided', ...context, reason, ...missingOption, notChecked }
  const outcome = status === 503 ? 'undecided' : 'refused'
  return { outcome, ...context, reason, expected, received, ...REASONS[reason], notChecked }
}

async function findRefusal(
  sent: RequestCredentials,
  { url, method, headers: others, rule, catKeys }: VerifySettings,
  options: VerifierOptions,
): Promise<RefusedEvent | undefined> {
  const events: AuthEvent[] = []
  try {
    const cat = catKeys && (await import('./cwt.ts')).catOptions(catKeys, options.issuer)
    // A CAT's issuer may be a plain name, at which nothing can be discovered.
    const isCatOnly = cat && !options.jwks && !options.jwksUri && !options.introspection
    const issuer = isCatOnly ? undefined : options.issuer
    const verifier = createVerifier({ ...options, ...cat, issuer, onEvent: (event) => events.push(event) })
    const headers = { ...others, ...sent.headers }
    const result = await verifier.verifyRequest({ method, url: url.pathname + url.search, headers }, rule)
    if (result.ok) return undefined
    const { reason, status } = result
    return { ...events.find((event) => event.type === 'refused'), type: 'refused', reason, status }
  } catch (error) {
    // The verifier's option errors name the option and never its value, so they are safe to print.
    if (error instanceof TypeError && error.message.startsWith('epop: ')) {
      failUsage(error.message.slice(6).replace(/^"keys\b/, 'in the --cat-keys file, $&'))
    }
    throw error
  }
}

async function accessTokenOf({ scheme, headers }: RequestCredentials): Promise<Decoded | undefined> {
  const decoded = await decode(headers.authorization.slice(scheme.length + 1), true)
  return scheme === 'EPOP' ? decoded.nested : decoded
}

/** A verifier must have an audience. To skip that check, this returns one that the token is sure to match. */
function anyAudience(token: Decoded | undefined, { options }: VerifySettings): VerifierOptions {
  const [own] = [token?.claims?.aud].flat()
  return own && typeof own === 'string'
    ? { audience: own }
    : { audience: options.issuer, audienceClaim: 'iss' }
}

/**
 * Explains a refusal that only means that this command lacks an option. Returns `undefined` for a real
 * refusal.
 */
function explainMissingOption(
  reason: Reason,
  { credentials: [first] }: RequestCredentials,
  token: Decoded | undefined,
  { options, catKeys }: VerifySettings,
): Explanation | undefined {
  if (reason === 'token_malformed' && token?.kind === 'opaque' && !options.introspection) {
    return {
      meaning: 'The checks before the token pass. The token is opaque, or damaged: only its issuer can tell.',
      fix: "Give the API's --client-id, and its secret in EPOP_CLIENT_SECRET, to ask the issuer.",
    }
  }
  if (reason === 'token_malformed' && token?.kind === 'CAT' && !catKeys) {
    return {
      meaning: 'The checks before the token pass. The token is a CAT, and there is no key to check it with.',
      fix: 'Give --cat-keys.',
    }
  }
  if (reason === 'cnonce_invalid' && !options.cnonce) {
    return {
      meaning: "The envelope's cnonce does not fit the default settings, and the server may have others.",
      fix: "Give --cnonce-step and --cnonce-seed from the server's /.well-known/oauth-protected-resource.",
    }
  }
  if (reason === 'actx_mismatch' || (reason === 'proof_malformed' && first?.kind === 'CWT proof')) {
    return {
      meaning: 'The proof is made for an actx, and this command can only hold one against a URL and method.',
      fix: "Read the server's verdict from onEvent.",
    }
  }
  return undefined
}

function explainUnknownHeader(name: string | undefined): Explanation {
  return {
    meaning: `The proof binds the header ${name}, and this command does not know its value.`,
    fix: 'Give each header that the proof binds with -H.',
  }
}

/** Lists the checks that a server may run and this command does not. */
function listUnchecked(
  { scheme }: RequestCredentials,
  token: Decoded | undefined,
  { options, rule }: VerifySettings,
): string[] {
  return [
    (scheme !== 'Bearer' || token?.kind === 'CAT') &&
      "replay: only the server's store knows what was used before",
    scheme === 'DPoP' && "the DPoP nonce: only the server's secret can check one",
    options.audience === undefined && 'the audience: give --audience',
    rule.scope === undefined && 'scopes: give --scope',
    `the server's other settings and rules, such as whether it accepts ${scheme}`,
  ].filter((gap) => gap !== false)
}
