/** The longest credential, in characters or bytes. */
export const MAX_CREDENTIAL: number = 16 * 1024

/** The longest `jti`, in characters. */
export const MAX_JTI = 256

/** An RSA proof key's modulus, in bits. The ceiling bounds what a stranger can make us compute. */
export const RSA_BITS = { least: 2048, most: 8192 } as const

/** An RSA proof key's exponent, in bytes. */
export const MAX_RSA_EXPONENT = 4

/** The longest reply from an issuer, in bytes. */
export const MAX_REPLY: number = 1024 * 1024

/** How long an issuer or a replay store may take to reply, in milliseconds. */
export const REPLY_TIMEOUT = 5000
