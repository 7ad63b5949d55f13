import { createProof } from '@epop/client'
import type { Actx } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { createCwtProof, type Labels } from '@epop/cwt'
import { ACTIONS, proofNameOf, readAction } from './actions.ts'
import { CWT_KEYS } from './actx.ts'
import { encodeNamespace, encodeTrackName } from './names.ts'
import { type MoqtTarget, toOperation } from './operation.ts'
import { readEndpoint } from './options.ts'

/** Options for `createMoqtProof`. */
export interface MoqtProofOptions extends MoqtTarget {
  keyPair: CryptoKeyPair
  /** The token that will be sent with the proof. */
  token: Uint8Array
  /** Default: `jwt`, which c4m-00 specifies. */
  format?: 'jwt' | 'cwt'
  /** The relay's host, with any port and path. The proof then names it in `resource`. */
  endpoint?: string
  /** The relay's latest nonce, if it demands one. */
  nonce?: string
  parameters?: Readonly<Record<string, unknown>>
  labels?: Partial<Labels>
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Creates the proof for one control message: a JWT as text, or a CWT as bytes.
 *
 * @example
 * const proof = await createMoqtProof({ keyPair, token, action: 'SUBSCRIBE', namespace: ['live'], track: 'audio' })
 */
export function createMoqtProof(options: MoqtProofOptions & { format: 'cwt' }): Promise<Uint8Array>
export function createMoqtProof(options: MoqtProofOptions & { format?: 'jwt' }): Promise<string>
export function createMoqtProof(options: MoqtProofOptions): Promise<string | Uint8Array>
export async function createMoqtProof(options: MoqtProofOptions): Promise<string | Uint8Array> {
  const target = ['action', 'namespace', 'track', 'endpoint', 'parameters'] as const
  options = option.copy(options, 'options', [
    'keyPair',
    'token',
    'format',
    ...target,
    'nonce',
    'labels',
    'now',
  ])
  const { keyPair, token, format = 'jwt', nonce, labels, now } = options
  if (!(token instanceof Uint8Array)) option.wrong('token', 'must be bytes')
  const signing = { keyPair, accessToken: token, actx: contextOf(options), nonce, now }
  return option.oneOf(format, 'format', ['jwt', 'cwt']) === 'jwt'
    ? createProof(signing)
    : createCwtProof({ ...signing, cwtKeys: CWT_KEYS, labels })
}

function contextOf(options: MoqtProofOptions): Actx {
  const { namespace = [], track = '', endpoint, parameters } = options
  const action = readAction(options.action) ?? option.oneOf(options.action, 'action', ACTIONS)
  if (!toOperation(action, options)) option.wrong('namespace', "and the track must be within MOQT's limits")
  const tns = encodeNamespace(namespace)
  // c4m-00 §3.1.2 requires `tn`, so it is empty where the message names no track.
  const tn = encodeTrackName(track)
  const actx: Actx = { type: 'moqt', action: proofNameOf(action), tns, tn, parameters }
  if (endpoint === undefined) return actx
  readEndpoint(endpoint, 'endpoint')
  // c4m-00 §3.1.3. Canonical names need no escaping.
  const query = [tns && `tns=${tns}`, tn && `tn=${tn}`].filter(Boolean).join('&')
  return { ...actx, resource: `moqt://${endpoint}${query && `?${query}`}` }
}
