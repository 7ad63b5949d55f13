// How the provider's models show what EPOP has bound. These are stored formats: later releases must read them.

const GRANT_MARK = 'epop_'
const PUSHED_KEY_MARK = 'epop:'

/** The `gty` of a token, by the grant that issued it. Its `jkt` holds the key. */
export const GTY = {
  code: 'epop_code_grant',
  refresh: 'epop_refresh_token',
  exchange: 'epop_token_exchange',
} as const

export function isEpopBound({ gty }: { gty?: string | undefined }): boolean {
  return gty?.startsWith(GRANT_MARK) === true
}

/** The `dpopJkt` of a pushed request and its code. No DPoP key matches it, with or without this plugin. */
export function pushedKey(jkt: string): string {
  return PUSHED_KEY_MARK + jkt
}

export function isPushedKey(dpopJkt: unknown): boolean {
  return typeof dpopJkt === 'string' && dpopJkt.startsWith(PUSHED_KEY_MARK)
}
