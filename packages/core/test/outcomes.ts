import { API, NOW } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

export const ORDERS = `${API}/orders`
export const ALL_SCHEMES = ['EPOP', 'DPoP', 'Bearer']
export const NONCE_SECRET = 'sixteen letters!'
export const MS = NOW * 1000

/**
 * A verifier whose calls give `'ok'`, or a refusal as its event reports it: `reason | expected | received`.
 * Members that are unset at the end are left out.
 */
export function reporting(options = {}) {
  const api = harness(options)
  async function outcomeOf(pending) {
    if ((await pending).ok) return 'ok'
    const { reason, expected, received } = api.events.findLast(({ type }) => type === 'refused')
    return [reason, expected, received].join(' | ').replace(/( \| )+$/, '')
  }
  return { ...api, outcomeOf, outcome: (headers, rule?) => outcomeOf(api.verify(headers, rule)) }
}

/** The outcome of one request to a new verifier. */
export const outcome = (headers, options?, rule?) => reporting(options).outcome(headers, rule)

/** A token format that takes every token as one with these members. */
export const formatOf = (members) => ({
  verify: (text) => ({ text: String(text), payload: {}, scopes: [], isBound: false, ...members }),
})

export const throwing = (error) => () => {
  throw error
}
