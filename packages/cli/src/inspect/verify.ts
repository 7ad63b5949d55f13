import { type AuthEvent, createVerifier, type Reason, type VerifierOptions } from '@epop/core'
import { usage } from '../arguments.ts'
import { SCHEMES } from '../input/pasted.ts'
import { type Explanation, REASONS } from '../reasons.ts'
import { type Decoded, decode } from './decode.ts'
import { gapsOf, lackOf } from './limits.ts'
import type { Presented } from './presented.ts'
import type { Trial } from './trial.ts'

export interface Verdict extends Partial<Explanation> {
  outcome: 'accepted' | 'refused' | 'undecided'
  /** The method and URL, without the query, that the credential was held against. */
  request: string
  /** The moment as of which it was judged. */
  at: string
  reason?: Reason
  expected?: string
  received?: string
  notChecked: string[]
}

type Refusal = Extract<AuthEvent, { type: 'refused' }>

/** Runs the real verifier. It contacts the issuer only, never the URL. */
export async function verify(
  presented: Presented,
  trial: Trial,
  now: number,
  maxAge: number,
): Promise<Verdict> {
  const { url, method, options } = trial
  const token = await accessTokenOf(presented)
  const refusal = await findRefusal(presented, trial, {
    ...options,
    ...(options.audience === undefined && anyAudience(token, trial)),
    publicUrl: url.origin,
    schemes: SCHEMES,
    genericDpop: presented.credentials[0]?.kind === 'generic DPoP proof',
    maxAge,
    now: () => now,
  })
  const context = { request: `${method} ${url.origin}${url.pathname}`, at: new Date(now).toISOString() }
  const notChecked = gapsOf(presented, token, trial)
  if (!refusal) return { outcome: 'accepted', ...context, notChecked }

  const { reason, status, expected, received } = refusal
  const lack = lackOf(reason, presented, token, trial)
  if (lack) return { outcome: 'undecided', ...context, reason, ...lack, notChecked }
  const outcome = status === 503 ? 'undecided' : 'refused'
  return { outcome, ...context, reason, expected, received, ...REASONS[reason], notChecked }
}

async function findRefusal(
  { headers }: Presented,
  { url, method, rule, catKeys }: Trial,
  options: VerifierOptions,
): Promise<Refusal | undefined> {
  const events: AuthEvent[] = []
  try {
    const cat = catKeys && (await import('./cwt.ts')).catOptions(catKeys, options.issuer)
    // A CAT's issuer may be a plain name, at which nothing can be discovered.
    const isCatOnly = cat && !options.jwks && !options.jwksUri && !options.introspection
    const issuer = isCatOnly ? undefined : options.issuer
    const verifier = createVerifier({ ...options, ...cat, issuer, onEvent: (event) => events.push(event) })
    const result = await verifier.verifyRequest({ method, url: url.pathname + url.search, headers }, rule)
    if (result.ok) return undefined
    const { reason, status } = result
    return { ...events.find((event) => event.type === 'refused'), type: 'refused', reason, status }
  } catch (error) {
    // These name the option, and never its value.
    if (error instanceof TypeError && error.message.startsWith('epop: ')) {
      usage(error.message.slice(6).replace(/^"keys\b/, 'in the --cat-keys file, $&'))
    }
    throw error
  }
}

async function accessTokenOf({ scheme, headers }: Presented): Promise<Decoded | undefined> {
  const decoded = await decode(headers.authorization.slice(scheme.length + 1), true)
  return scheme === 'EPOP' ? decoded.nested : decoded
}

/** A verifier must have an audience. To leave that check out, it gets one that the token passes. */
function anyAudience(token: Decoded | undefined, { options }: Trial): VerifierOptions {
  const [own] = [token?.claims?.aud].flat()
  return own && typeof own === 'string'
    ? { audience: own }
    : { audience: options.issuer, audienceClaim: 'iss' }
}
