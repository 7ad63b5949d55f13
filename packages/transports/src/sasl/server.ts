import type { Auth, EnvelopeContext, Reason, StrictRule, Verifier } from '@epop/core'
import { option, readScopes, verifyBearerToken } from '@epop/core/internal/options'
import { type Awaitable, printable } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import { epopSettings, prepareRule } from '../shared/guard.ts'
import { envelopeAfterScheme } from '../shared/wire-format.ts'
import { METHOD, parseInitialResponse, readAddress } from './message.ts'

/** The SASL log-in, as a rule's functions receive it. */
export interface SaslContext extends EnvelopeContext {
  /** The identity that the client asks to act as. It is not signed. */
  authzid: string | undefined
}

/** The options of `verifySasl`. */
export interface SaslServerOptions {
  /** This server's URI, such as `imap://mail.example.com`. Envelopes must name it. */
  res: string
  /** The host and port that the client's message must name. Each is checked only if it is set. */
  host?: string
  port?: number
  rule?: StrictRule<SaslContext>
  /** Whether the caller may act as `authzid`. Default: only if that is the token's `sub`. */
  mayActAs?: (auth: Auth, authzid: string) => Awaitable<boolean>
  /** The URL of the issuer's discovery document, for challenges. */
  openidConfiguration?: string
}

/**
 * The result of `verifySasl`. On failure, send `challenge`, read the client's one reply, and then fail the
 * log-in.
 */
export type SaslResult =
  | { ok: true; auth: Auth; authzid: string | undefined }
  | { ok: false; challenge: Uint8Array; status: number; reason: Reason }

const BEARER_SCHEME = /^Bearer +/i

const isSubject = (auth: Auth, authzid: string): boolean => authzid === auth.payload.sub

/**
 * Verifies the initial client response of OAUTHEPOP, or of OAUTHBEARER with `auth=EPOP`. It accepts
 * `auth=Bearer` only if the rule's `schemes` has Bearer, and only for a token that is not bound. To end the
 * connection with its token, use `expirySignal(result.auth)`.
 *
 * @example
 * const result = await verifySasl(verifier, Buffer.from(argument, 'base64'), { res: 'imap://mail.example.com' })
 * if (!result.ok) socket.write(`+ ${Buffer.from(result.challenge).toString('base64')}\r\n`)
 */
export async function verifySasl(
  verifier: Verifier,
  bytes: Uint8Array,
  options: SaslServerOptions,
): Promise<SaslResult> {
  if (!(bytes instanceof Uint8Array)) option.wrong('bytes', 'must be a Uint8Array; decode any base64 first')
  options = option.copy(options, 'options', [
    'res',
    'host',
    'port',
    'rule',
    'mayActAs',
    'openidConfiguration',
  ])
  const res = option.text(options.res, 'res')
  const { host, port } = readAddress(options)
  const rule = withAuthzidCheck(prepareRule(verifier, options.rule), options.mayActAs)
  const challenge = challengeWriter(options)

  function refuse(reason: Reason, expected?: string, received?: string): SaslResult {
    const event = { reason, status: 401, expected, received: printable(received) }
    epopSettings(verifier).emit?.({ type: 'refused', ...event })
    return { ok: false, challenge: challenge('invalid_token'), status: 401, reason }
  }

  const message = parseInitialResponse(bytes)
  if (!message) return refuse('proof_malformed', 'an RFC 7628 client response of at most 16 KiB')
  // RFC 7628 §3.2: the host and port must match if the server knows its own.
  if (host && host.toLowerCase() !== message.host?.toLowerCase())
    return refuse('res_mismatch', host, message.host)
  if (port && port !== message.port) return refuse('res_mismatch', port, message.port)

  const { authzid } = message
  const context = { res, method: METHOD, authzid }
  const bearer = BEARER_SCHEME.exec(message.auth)
  const result = await (bearer
    ? verifyBearerToken(verifier, message.auth.slice(bearer[0].length), context, rule)
    : verifier.verifyEnvelope(envelopeAfterScheme(message.auth), context, rule))
  if (result.ok) return { ok: true, auth: result.auth, authzid }
  const { status, reason, body } = result
  // HTTP has no error code for a scheme that it does not accept, but RFC 7628 §3.2.2 needs one.
  const error = reason === 'scheme_not_accepted' ? 'invalid_token' : JSON.parse(body).error
  return { ok: false, challenge: challenge(error), status, reason }
}

function withAuthzidCheck(
  rule: StrictRule<SaslContext>,
  mayActAs: SaslServerOptions['mayActAs'] = isSubject,
): StrictRule<SaslContext> {
  option.callback(mayActAs, 'mayActAs')
  return {
    ...rule,
    async authorize(auth, context) {
      if (context.authzid !== undefined && (await mayActAs(auth, context.authzid)) !== true) return false
      return rule.authorize ? rule.authorize(auth, context) : true
    },
  }
}

/**
 * Builds error challenges (RFC 7628 §3.2.2). Only `status` varies, and it does not name the failed check
 * (EPOP §5.1).
 */
function challengeWriter({ rule, openidConfiguration }: SaslServerOptions): (status: string) => Uint8Array {
  if (openidConfiguration !== undefined && !isSecureUrl(openidConfiguration)) {
    option.wrong('openidConfiguration', 'must be an https URL')
  }
  const fixed = typeof rule?.scope === 'function' ? undefined : rule?.scope
  const scope = option.optional(fixed, 'scope', readScopes)?.join(' ')
  return (status) =>
    new TextEncoder().encode(JSON.stringify({ status, scope, 'openid-configuration': openidConfiguration }))
}
