import { ALGORITHMS, HMAC_ALGORITHMS } from '../model/algorithms.ts'
import { Refusal } from '../model/refusal.ts'
import type { Reading } from '../token/policy.ts'
import * as option from '../util/option.ts'
import type { IssuerOptions } from './options.ts'

// Not every runtime has Ed448.
const PUBLIC_KEY_ALGORITHMS = ALGORITHMS.filter((alg) => alg !== 'Ed448')

/** Checks the options that say how one issuer's tokens are read. */
export function readReading(options: Partial<IssuerOptions>, warn: Reading['doubt']): Reading {
  // Never both kinds, so that no public key can be used as a secret.
  const available = options.secret === undefined ? PUBLIC_KEY_ALGORITHMS : HMAC_ALGORITHMS
  const { audienceClaim = 'aud', tokenAlgorithms = available, scopeClaim, strictTokens } = options
  const isStrict = option.flag(strictTokens, 'strictTokens')
  return {
    audience: option.list(options.audience, 'audience', option.text),
    audienceClaim: option.text(audienceClaim, 'audienceClaim'),
    scopeClaims: scopeClaim === undefined ? undefined : option.list(scopeClaim, 'scopeClaim', option.text),
    rfc9068: option.flag(options.rfc9068, 'rfc9068'),
    algorithms: option.listOf(tokenAlgorithms, 'tokenAlgorithms', available),
    doubt(reason, expected) {
      if (isStrict) throw new Refusal(reason, expected)
      if (strictTokens === undefined) warn(reason, expected)
    },
  }
}

/** One warning for each verifier. */
export function doubtWarner(): Reading['doubt'] {
  let hasWarned = false
  return (_reason, expected) => {
    if (hasWarned) return
    hasWarned = true
    console.warn(
      `epop: a token may be an ID token or a refresh token: "strictTokens" would have refused it, since it wants ${expected}. ` +
        'Set strictTokens to true, or to false if you mean to accept such tokens.',
    )
  }
}
