// The `moqt` authorization context: generic DPoP §5.1, and c4m-00 §3.1.2.
import type { Actx } from '@epop/core'
import { backend } from '@epop/core/internal/crypto'
import { isObject } from '@epop/core/internal/util'
import { isNamespaceAction, isSetup, readAction } from './actions.ts'
import { joinNamespace } from './match-scopes.ts'
import { type BinaryString, canonical, fromBinary, toBinary } from './names.ts'
import type { Operation } from './operation.ts'

export const CWT_KEYS = { action: 1, tns: 2, tn: 3, parameters: 4 } as const

/**
 * How a proof encodes names: as the generic DPoP draft does (`canonical`), as c4m-00's example does (`plain`), or
 * as the older context type does (`moq`).
 */
export type ProofNames = 'canonical' | 'plain' | 'moq'

export const CONTEXT_TYPES: Readonly<Record<ProofNames, string>> = {
  canonical: 'moqt',
  plain: 'moqt',
  moq: 'moq',
}

/** The relay's options for checking a proof's `actx`. */
export interface ContextPolicy {
  proofNames: readonly ProofNames[]
  separator: string | undefined
  /** The relay's endpoints, normalised by `normaliseEndpoint`. */
  endpoints: readonly string[] | undefined
  requireResource: boolean
}

type NameMatcher = (tns: string, tn: string, operation: Operation, policy: ContextPolicy) => boolean

const RESOURCE = /^moqt:\/\/([^?#]+)(?:\?([^#]*))?$/i
const base64url = (binary: BinaryString): string => backend.encodeBase64url(fromBinary(binary))

// Each matcher encodes the request's names and compares the result with the proof's, so no other encoding can pass.
const NAME_MATCHERS: Record<ProofNames, NameMatcher> = {
  canonical: (tns, tn, { namespace, track }) =>
    namespace.every(Boolean) && tns === namespace.map(canonical).join('-') && tn === canonical(track),
  // c4m-00 demands a `tn` even where the message names no track, as its example of an ANNOUNCE shows.
  plain: (tns, tn, { action, namespace, track }, { separator }) =>
    toBinary(tns) === joinNamespace(namespace, separator) &&
    (toBinary(tn) === track || (track === '' && isNamespaceAction(action))),
  moq: (tns, tn, { namespace, track }) =>
    tns === (namespace.length > 0 ? `moq://${namespace.map(base64url).join('/')}` : '') &&
    (tn === base64url(track) || decodePercent(tn) === track),
}

/** Whether a proof's `actx` describes exactly this operation. */
export function matchesOperation(actx: Actx, operation: Operation, policy: ContextPolicy): boolean {
  const { action, tns = isSetup(operation.action) ? '' : undefined, tn = '', resource, parameters } = actx
  const isAction = action === 'SETUP' ? isSetup(operation.action) : readAction(action) === operation.action
  if (!isAction || typeof tns !== 'string' || typeof tn !== 'string') return false
  if (parameters !== undefined && !isObject(parameters)) return false
  if ((resource !== undefined || policy.requireResource) && !matchesResource(resource, tns, tn, policy))
    return false
  return policy.proofNames.some(
    (names) => CONTEXT_TYPES[names] === actx.type && NAME_MATCHERS[names](tns, tn, operation, policy),
  )
}

/** c4m-00 §3.1.3: `moqt://<relay-endpoint>?tns=<namespace>&tn=<track>`. */
function matchesResource(resource: unknown, tns: string, tn: string, { endpoints }: ContextPolicy): boolean {
  const [, endpoint, query] = (typeof resource === 'string' && RESOURCE.exec(resource)) || []
  if (!endpoint || (endpoints && !endpoints.includes(normaliseEndpoint(endpoint)))) return false
  const parameters = new URLSearchParams(query)
  const has = (name: string, value: string): boolean =>
    parameters.getAll(name).length <= 1 && (parameters.get(name) ?? '') === value
  return has('tns', tns) && has('tn', tn)
}

/** Removes differences in the host's letter case, the default port and a lone trailing slash. */
export function normaliseEndpoint(endpoint: string): string {
  const [host = '', ...path] = endpoint.split('/')
  return `${host.toLowerCase().replace(/:443$/, '')}/${path.join('/')}`
}

function decodePercent(text: string): string {
  return toBinary(text).replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
}
