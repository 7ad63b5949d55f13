import type { IncomingMessage } from 'node:http'
import { unescape as decodeEscapes } from 'node:querystring'
import { createVerifier, memoryReplayStore } from '@epop/core'
import { printable } from '@epop/core/internal/util'
import type { TestIssuer } from '@epop/testing'
import { type Reply, refusal } from './reply.ts'

const MAX_BODY = 64 * 1024
const LIFETIME = 3600

/** The client credentials grant with DPoP (RFC 9449 §5). Every client is welcome, but it must prove a key. */
export function tokenEndpoint(
  issuer: TestIssuer,
  log: (line: string) => void,
): (request: IncomingMessage) => Promise<Reply> {
  const verifier = createVerifier({
    ...issuer.options,
    publicUrl: issuer.options.issuer,
    replay: memoryReplayStore(),
  })

  return async (request) => {
    const form = await readForm(request)
    if (!form) return refusal(413, 'invalid_request', `the body is larger than ${MAX_BODY / 1024} KiB`)
    if (form.get('grant_type') !== 'client_credentials') {
      return refusal(400, 'unsupported_grant_type', 'send a form with grant_type=client_credentials')
    }
    const audiences = [...form.getAll('resource'), ...form.getAll('audience')].filter(Boolean)
    if (audiences.length === 0)
      return refusal(400, 'invalid_target', "name the API's audience as the resource")
    const { dpop } = request.headers
    const proof = await verifier.verifyKeyProof({ method: 'POST', url: '/token', headers: { dpop } })
    if (!proof.ok) return refusal(400, 'invalid_dpop_proof', `the DPoP header is refused: ${proof.reason}`)

    const client_id = form.get('client_id') || basicUserOf(request) || 'epop-cli'
    const scope = form.get('scope') || undefined
    const claims = {
      client_id,
      sub: form.get('sub') || client_id,
      aud: audiences.length === 1 ? audiences[0] : audiences,
      cnf: { jkt: proof.jkt },
      exp: Math.floor(Date.now() / 1000) + LIFETIME,
    }
    const access_token = await issuer.token({ scope, claims })
    log(`Issued a token for ${printable(audiences.join(' '))}, with scope: ${printable(scope ?? '(none)')}`)
    return { status: 200, body: { access_token, token_type: 'DPoP', expires_in: LIFETIME, scope } }
  }
}

/** Gives nothing for a body that is too large. It reads to the end, so that the refusal can be sent. */
async function readForm(request: IncomingMessage): Promise<URLSearchParams | undefined> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request) {
    size += chunk.length
    if (size <= MAX_BODY) chunks.push(chunk)
  }
  return size > MAX_BODY ? undefined : new URLSearchParams(Buffer.concat(chunks).toString())
}

/** RFC 6749 §2.3.1. */
function basicUserOf({ headers }: IncomingMessage): string {
  const [, encoded = ''] = /^basic +(\S+)/i.exec(headers.authorization ?? '') ?? []
  const [user = ''] = Buffer.from(encoded, 'base64').toString().split(':')
  return decodeEscapes(user.replaceAll('+', ' '))
}
