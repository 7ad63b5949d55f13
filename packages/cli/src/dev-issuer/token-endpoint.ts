import type { IncomingMessage } from 'node:http'
import { unescape as decodeEscapes } from 'node:querystring'
import { createVerifier, memoryReplayStore } from '@epop/core'
import { printable } from '@epop/core/internal/util'
import type { TestIssuer } from '@epop/testing'

const MAX_BODY = 64 * 1024
const LIFETIME = 3600

/** A response with a JSON body. */
export interface JsonResponse {
  status: number
  body: object
}

/** Returns an OAuth error response (RFC 6749 §5.2). */
export function oauthError(status: number, error: string, description: string): JsonResponse {
  return { status, body: { error, error_description: description } }
}

/**
 * Handles the client credentials grant with DPoP (RFC 9449 §5). It accepts any client that sends a valid
 * proof. With `allowsBearer`, a client that sends none gets a Bearer token.
 */
export function tokenEndpoint(
  issuer: TestIssuer,
  log: (line: string) => void,
  allowsBearer: boolean,
): (request: IncomingMessage) => Promise<JsonResponse> {
  const verifier = createVerifier({
    ...issuer.options,
    publicUrl: issuer.options.issuer,
    replay: memoryReplayStore(),
  })

  return async (request) => {
    const form = await readForm(request)
    if (!form) return oauthError(413, 'invalid_request', `the body is larger than ${MAX_BODY / 1024} KiB`)
    if (form.get('grant_type') !== 'client_credentials') {
      return oauthError(400, 'unsupported_grant_type', 'send a form with grant_type=client_credentials')
    }
    const audiences = [...form.getAll('resource'), ...form.getAll('audience')].filter(Boolean)
    if (audiences.length === 0)
      return oauthError(400, 'invalid_target', "name the API's audience as the resource")
    const { dpop } = request.headers
    if (dpop === undefined && !allowsBearer)
      return oauthError(
        400,
        'invalid_dpop_proof',
        'send a DPoP header, or start epop dev-issuer with --bearer',
      )
    const proof =
      dpop === undefined
        ? undefined
        : await verifier.verifyKeyProof({ method: 'POST', url: '/token', headers: { dpop } })
    if (proof && !proof.ok)
      return oauthError(400, 'invalid_dpop_proof', `the DPoP header is refused: ${proof.reason}`)

    const client_id = form.get('client_id') || basicUserOf(request) || 'epop-cli'
    const scope = form.get('scope') || undefined
    const claims = {
      client_id,
      sub: form.get('sub') || client_id,
      aud: audiences.length === 1 ? audiences[0] : audiences,
      cnf: proof && { jkt: proof.jkt },
      exp: Math.floor(Date.now() / 1000) + LIFETIME,
    }
    const access_token = await issuer.token({ scope, claims })
    const token_type = proof ? 'DPoP' : 'Bearer'
    log(
      `Issued a ${proof ? 'token' : 'Bearer token'} for ${printable(audiences.join(' '))}, with scope: ${printable(scope ?? '(none)')}`,
    )
    return { status: 200, body: { access_token, token_type, expires_in: LIFETIME, scope } }
  }
}

/** Returns `undefined` for a body that is too large. It still reads to the end, so that the error can be sent. */
async function readForm(request: IncomingMessage): Promise<URLSearchParams | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    size += chunk.length
    if (size <= MAX_BODY) chunks.push(chunk)
  }
  return size > MAX_BODY ? undefined : new URLSearchParams(Buffer.concat(chunks).toString())
}

/** Returns the client id from a Basic `Authorization` header (RFC 6749 §2.3.1). */
function basicUserOf({ headers }: IncomingMessage): string {
  const [, encoded = ''] = /^basic +(\S+)/i.exec(headers.authorization ?? '') ?? []
  const [user = ''] = Buffer.from(encoded, 'base64').toString().split(':')
  return decodeEscapes(user.replaceAll('+', ' '))
}
