import { parseObject, withTimeout } from '@epop/core/internal/util'

/** The combined contents of all `WWW-Authenticate` challenges in one response. */
export interface Challenge {
  /** The scheme names, in lower case. */
  schemes: Set<string>
  errors: Set<string>
  /** The `resource_metadata` parameter (RFC 9728 §5.1). */
  metadataUrl?: string
}

// RFC 9110 §11.6.1: a name with a value is a parameter, and one without is a scheme.
const SCHEME_OR_PARAMETER = /([\w!#$%&'*+.^`|~-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g

const MAX_ERROR_BODY = 4096
const ERROR_BODY_TIMEOUT_MS = 2000

export async function readChallenge(response: Response): Promise<Challenge> {
  const { status, headers } = response
  // Amazon's API Gateway renames the header.
  const text = headers.get('www-authenticate') ?? headers.get('x-amzn-remapped-www-authenticate') ?? ''
  const challenge: Challenge = { schemes: new Set(), errors: new Set() }
  for (const [, rawName = '', quoted, unquoted] of text.matchAll(SCHEME_OR_PARAMETER)) {
    const [name, value] = [rawName.toLowerCase(), quoted ?? unquoted]
    if (value === undefined) challenge.schemes.add(name)
    else if (name === 'error') challenge.errors.add(value)
    else if (name === 'resource_metadata') challenge.metadataUrl ??= value
  }
  // Some APIs ask for a nonce as a token endpoint does, with 400 and a JSON body (RFC 9449 §8).
  if (status === 400 && headers.has('dpop-nonce') && challenge.errors.size === 0) {
    const error = parseObject(await peekBody(response))?.error
    if (error === 'use_dpop_nonce') challenge.errors.add(error)
  }
  return challenge
}

/** Whether a 400 asks for a nonce. A new nonce alone is not enough, because the API may have processed the request. */
export function isNonceChallenge({ status, headers }: Response, { errors }: Challenge): boolean {
  return status === 400 && headers.has('dpop-nonce') && errors.has('use_dpop_nonce')
}

/** Reads a short body from a clone, so that the caller can still read it. Returns `undefined` if it is long or slow. */
async function peekBody(response: Response): Promise<string | undefined> {
  const copy = response.clone()
  const reader = copy.body?.getReader()
  async function read(): Promise<string | undefined> {
    if (!reader) return copy.text()
    const decoder = new TextDecoder()
    let text = ''
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      text += decoder.decode(chunk.value, { stream: true })
      if (text.length > MAX_ERROR_BODY) return undefined
    }
    return text
  }
  const text = await withTimeout(ERROR_BODY_TIMEOUT_MS, read()).catch(() => undefined)
  reader?.cancel().catch(() => {})
  return text
}
