import type { BindOptions } from '@epop/client'
import { failUsage, readChoice, readRes, readUrl, type Values } from './arguments.ts'
import type { AccessToken } from './input/access-token.ts'
import { SCHEMES } from './input/pasted-credentials.ts'
import { readKeyPair } from './input/private-key.ts'
import { readText } from './input/read-file.ts'
import { type Io, print } from './io.ts'

export const DEFAULT_KEY_FILE = 'epop-key.json'

/** The options that `sign` and `request` share. */
export const SIGNING_OPTIONS = {
  key: { type: 'string' },
  'token-file': { type: 'string' },
  scheme: { type: 'string' },
  method: { type: 'string', short: 'X' },
  id: { type: 'string' },
  res: { type: 'string' },
  header: { type: 'string', short: 'H', multiple: true },
  data: { type: 'string', short: 'd', multiple: true },
  'bind-header': { type: 'string', multiple: true },
  'bind-body': { type: 'boolean' },
  json: { type: 'boolean' },
} as const

export const KEY_HELP: string = `  --key FILE            The private key, as JWK or PEM. Default: $EPOP_KEY_FILE, else ${DEFAULT_KEY_FILE}`

export const SIGNING_HELP: string = `${KEY_HELP}
  --token-file FILE     The access token; - reads standard input. Default: $EPOP_TOKEN
  --id ID               The envelope's rctx.id
  --res URI             The envelope's rctx.res, for a route that sets one, such as a URN. Default: the URL
  --bind-header NAME    Bind this header from -H to the proof. May be repeated
  --bind-body           Add Content-Digest, and bind the body to the proof`

export interface SigningTarget {
  url: URL
  /** The envelope's `rctx.res`, if it is not the URL. */
  res: string | undefined
  scheme: 'EPOP' | 'DPoP' | 'Bearer' | undefined
}

export function readSigningTarget(
  values: Values<typeof SIGNING_OPTIONS>,
  [url, ...rest]: string[],
): SigningTarget {
  if (url === undefined || rest.length > 0) failUsage('give one URL; see --help')
  if (values.key === '-' && values['token-file'] === '-')
    failUsage('only one thing can come from standard input')
  const named = values.scheme && readChoice(values.scheme, '--scheme', SCHEMES)
  if (named === 'DPoP' && values.id) failUsage('--id needs EPOP: a DPoP proof has no id')
  const res = readRes(values.res)
  if (named === 'DPoP' && res) failUsage('--res needs EPOP: a DPoP proof names only the URL')
  if (/^urn:/i.test(url)) failUsage("give the request's http(s):// URL, and the URN as --res")
  // These force EPOP, because a fallback to DPoP would silently drop them.
  return { url: readUrl(url, 'the URL'), res, scheme: named || (values.id || res ? 'EPOP' : undefined) }
}

/** The options that have no effect without a proof. */
const PROOF_OPTIONS = [
  'id',
  'res',
  'bind-header',
  'bind-body',
  'nonce',
  'no-token',
  'cnonce-step',
  'cnonce-seed',
]

/** Whether to send the token as Bearer, with no proof. An option that asks for a proof is never ignored. */
export function sendsAsBearer(
  scheme: SigningTarget['scheme'],
  values: object,
  token: AccessToken | undefined,
  io: Io,
): boolean {
  const proofOption = PROOF_OPTIONS.find((name) => name in values)
  if (scheme === 'Bearer' && proofOption) failUsage(`--${proofOption} needs a proof, and Bearer has none`)
  if (scheme || proofOption || !token?.isBearer) return scheme === 'Bearer'
  print(io.stderr, 'epop: the token is not bound to a key, so it is sent as Bearer')
  return true
}

export function readBind(values: Values<typeof SIGNING_OPTIONS>, headers: Headers): BindOptions {
  const names = (values['bind-header'] ?? []).map((name) => name.toLowerCase())
  if (!names.every((name) => [...headers.keys()].includes(name)))
    failUsage('--bind-header must name a header from -H; repeat the option for each one')
  return { headers: names, body: values['bind-body'] }
}

export async function loadKeyPair(path: string | undefined, io: Io): Promise<CryptoKeyPair> {
  const chosen = path ?? (io.env.EPOP_KEY_FILE || undefined)
  const name = chosen ? 'the key file' : `${DEFAULT_KEY_FILE} (give --key, or run epop keygen)`
  return readKeyPair(await readText(chosen ?? DEFAULT_KEY_FILE, name, io))
}
