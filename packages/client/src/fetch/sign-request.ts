// Chooses between EPOP and DPoP for one request, and adds that scheme's headers.
import { option } from '@epop/core/internal/options'
import type { JsonObject } from '@epop/core/internal/util'
import { bindHeaders } from '../bind.ts'
import { type CnonceParameters, cnonceOf, isSameCnonce } from '../cnonce.ts'
import type { BoundToken } from '../credentials.ts'
import { createEnvelope, createProof } from '../proofs.ts'
import type { FetchSettings, Scheme } from './options.ts'
import type { OutgoingRequest } from './request.ts'
import { isUnderPath, type ResourceServer } from './resource-server.ts'

/** What to sign a request with. Each request has its own copy, so that a concurrent one cannot change its retry. */
export interface SigningParameters {
  server: ResourceServer
  token: BoundToken
  /** The scheme that the API has asked for, if any. */
  requestedScheme: Scheme | undefined
  nonce: string | undefined
  /** Whether the API has rejected this request's envelope as too long. */
  envelopeWasTooLong?: boolean
}

/** A request's signed headers, and the values that went into them. A retry only helps if one of those changes. */
export interface SignedRequest extends SigningParameters {
  headers: Headers
  scheme: Scheme
  clockOffset: number
  cnonce?: CnonceParameters
  /** Zero for DPoP. */
  envelopeLength: number
}

// Node's limit for all headers together, minus some room for the headers that `fetch` and proxies add.
const MAX_HEADER_BYTES = 16 * 1024 - 512

export async function signRequest(
  request: OutgoingRequest,
  parameters: SigningParameters,
  settings: FetchSettings,
): Promise<SignedRequest> {
  const { url, method, rctx: overrides } = request
  const { server, token, nonce, requestedScheme } = parameters
  const metadata = settings.scheme === 'DPoP' ? undefined : await server.metadata()
  const scheme = settings.scheme ?? requestedScheme
  const urlMetadata =
    metadata && isUnderPath(url, new URL(String(metadata.resource)).pathname) ? metadata : {}
  // EPOP §8.1: never send an envelope to a server that has EPOP disabled.
  const isEpopDisabled = urlMetadata.epop_supported === 'disabled'
  if (isEpopDisabled && settings.scheme === 'EPOP') throw new Error('epop: the target has EPOP disabled')

  const { clockOffset } = server.hints
  const headers = new Headers(request.headers)
  const hdr = request.bind && (await bindHeaders(request.bind, headers, request.body))
  const signing = { ...token, hdr, now: () => settings.now() + clockOffset }
  if (!isEpopDisabled && (scheme ? scheme === 'EPOP' : !supportsOnlyDpop(urlMetadata))) {
    const cnonce = cnonceOf(metadata)
    if (settings.sameCnonceAs && !isSameCnonce(cnonce, cnonceOf(settings.sameCnonceAs))) {
      throw new Error("epop: the target's cnonce settings differ from the issuer's")
    }
    const rctx = { res: overrides?.res ?? url.href, method: overrides?.method ?? method, id: overrides?.id }
    const envelope = await createEnvelope({ ...signing, rctx, cnonce })
    headers.set('authorization', `EPOP ${envelope}`)
    // An envelope base64-encodes the token again, so it can exceed a header limit that the token alone fits in.
    const fits =
      envelope.length < server.rejectedEnvelopeLength &&
      url.href.length + [...headers].join().length <= MAX_HEADER_BYTES
    const mustUseEpop = settings.scheme || urlMetadata.epop_supported === 'required'
    if (mustUseEpop || (!parameters.envelopeWasTooLong && (fits || requestedScheme))) {
      return { ...parameters, headers, scheme: 'EPOP', clockOffset, cnonce, envelopeLength: envelope.length }
    }
  }
  headers.set('dpop', await createProof({ ...signing, url, method, nonce }))
  // Check this here, because the error that `Headers` throws would contain the token.
  if (!/^[!-~]+$/.test(token.accessToken)) option.wrong('accessToken', 'must be ASCII without spaces')
  headers.set('authorization', `DPoP ${token.accessToken}`)
  return { ...parameters, headers, scheme: 'DPoP', clockOffset, envelopeLength: 0 }
}

/** Whether the metadata has the DPoP members of RFC 9728 §2, and does not mention EPOP. */
function supportsOnlyDpop(metadata: JsonObject): boolean {
  const { dpop_signing_alg_values_supported: algorithms, dpop_bound_access_tokens_required: isRequired } =
    metadata
  return metadata.epop_supported === undefined && (Array.isArray(algorithms) || isRequired === true)
}
