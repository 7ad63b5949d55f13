// The values that mark a stored token or code as bound by EPOP. They are a stored format: later releases must
// read them.

const GTY_PREFIX = 'epop_'
const PUSHED_KEY_PREFIX = 'epop:'

/** The `gty` of a token, for each EPOP grant. The token's `jkt` holds the key's thumbprint. */
export const GTY = {
  code: 'epop_code_grant',
  refresh: 'epop_refresh_token',
  exchange: 'epop_token_exchange',
} as const

export function isEpopBound({ gty }: { gty?: string | undefined }): boolean {
  return gty?.startsWith(GTY_PREFIX) === true
}

/** Returns the `dpopJkt` for a pushed request and its code. The prefix ensures that no DPoP key can match it. */
export function pushedKey(jkt: string): string {
  return PUSHED_KEY_PREFIX + jkt
}

export function isPushedKey(dpopJkt: unknown): boolean {
  return typeof dpopJkt === 'string' && dpopJkt.startsWith(PUSHED_KEY_PREFIX)
}
