import { option } from '@epop/core/internal/options'
import type { CatOptions } from '@epop/cwt'

/** An issuer, and the keys that speak for it alone. */
export interface MoqtIssuer extends Pick<CatOptions, 'keys'> {
  issuer: string | readonly string[]
}

type Trusted = Pick<CatOptions, 'keys' | 'issuer'>

/** Each entry becomes a token format of its own, which checks its keys. */
export function readIssuers(options: Partial<Trusted> & { issuers?: readonly MoqtIssuer[] }): Trusted[] {
  const { keys, issuer, issuers } = options
  if (issuers === undefined) return [{ keys, issuer } as Trusted]
  if (keys !== undefined || issuer !== undefined)
    option.wrong('issuers', 'takes the place of "keys" and "issuer"')
  return option.list(issuers, 'issuers', (value, name) => {
    const entry = option.copy(value as MoqtIssuer, name, ['issuer', 'keys'])
    // Without a name, its keys could mint tokens as any of the others.
    return { keys: entry.keys, issuer: option.list(entry.issuer, `${name}.issuer`, option.text) }
  })
}
