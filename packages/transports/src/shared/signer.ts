import { type CnonceParameters, type Credentials, createEnvelope } from '@epop/client'
import type { Rctx } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'

/** The key and token that a sender signs with. To follow a key rotation, use `WithCredentials` instead. */
export interface SignerOptions {
  /** The key that the token is bound to. */
  keyPair: CryptoKeyPair
  /** The access token, or a function that returns the current one. The function is called for each envelope. */
  accessToken: string | (() => Awaitable<string>)
  /** The receiver's cnonce settings, if it has any. See `cnonceOf` in `epop/client`. */
  cnonce?: CnonceParameters
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * A sender's options with `credentials` in place of `keyPair` and `accessToken`, so that it follows a key rotation.
 *
 * @example
 * const sign = recordSigner({ credentials: session.credentials })
 */
export type WithCredentials<Options extends SignerOptions> = Omit<Options, 'keyPair' | 'accessToken'> & {
  /** Returns the current token and its key. It is called for each envelope. */
  credentials: Credentials
  keyPair?: undefined
  accessToken?: undefined
}

type AnySignerOptions = (SignerOptions & { credentials?: undefined }) | WithCredentials<SignerOptions>

/** A checked, plain copy of a sender's options, which may have the members in `otherOptions` too. */
export function copySignerOptions<Options extends AnySignerOptions>(
  options: Options,
  otherOptions: readonly (keyof Options)[],
): Options {
  return option.copy(options, 'options', [
    'credentials',
    'keyPair',
    'accessToken',
    'cnonce',
    'now',
    ...otherOptions,
  ])
}

/** Validates the options, allowing those in `otherOptions` too, and returns a function that signs envelopes. */
export function envelopeSigner<Options extends AnySignerOptions>(
  options: Options,
  otherOptions: readonly (keyof Options)[],
): (rctx: Rctx) => Promise<string> {
  options = copySignerOptions(options, otherOptions)
  const credentials = readCredentials(options)
  const { cnonce, now } = options
  if (cnonce !== undefined) {
    option.members(cnonce, 'cnonce', ['step', 'seed', 'seedId'])
    option.integer(cnonce.step, 'cnonce.step', 1)
  }
  option.callback(now, 'now')

  return async (rctx) => {
    const current = await credentials()
    if (!current?.keyPair) option.wrong('credentials', 'must give { keyPair, accessToken }')
    const accessToken = option.accessToken(current.accessToken, 'accessToken')
    return createEnvelope({ keyPair: current.keyPair, accessToken, rctx, cnonce, now })
  }
}

function readCredentials({ credentials, keyPair, accessToken }: AnySignerOptions): Credentials {
  if (credentials !== undefined) {
    if (keyPair !== undefined || accessToken !== undefined) {
      option.wrong('credentials', 'replaces "keyPair" and "accessToken"; leave those out')
    }
    return option.callback(credentials, 'credentials')
  }
  if (!keyPair?.privateKey || !keyPair.publicKey) {
    option.wrong('keyPair', 'must be a CryptoKeyPair, unless "credentials" is given')
  }
  if (typeof accessToken === 'function') return async () => ({ keyPair, accessToken: await accessToken() })
  const fixed = { keyPair, accessToken: option.accessToken(accessToken, 'accessToken') }
  return () => fixed
}
