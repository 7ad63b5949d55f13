import { failUsage } from '../arguments.ts'
import { type Decoded, isProof } from './decode.ts'

/** The verifier's default, in seconds. */
export const DEFAULT_MAX_AGE = 60

const ZONED_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/
const UNITS = [
  [86_400, 'days'],
  [3600, 'h'],
  [60, 'min'],
] as const

/** Returns a time claim in milliseconds, if it is within the range of `Date`. */
export function timeOf(decoded: Decoded | undefined, claim: string): number | undefined {
  const seconds = decoded?.claims?.[claim]
  return typeof seconds === 'number' && Math.abs(seconds) < 8.64e12 ? seconds * 1000 : undefined
}

/** Returns the time that `--at` names, in milliseconds. */
export function readAtOption(at: string | undefined, first: Decoded | undefined): number {
  if (at === undefined) return Date.now()
  if (at === 'iat') return timeOf(first, 'iat') ?? failUsage('--at iat needs a credential with a usable iat')
  const time = /^\d{1,11}$/.test(at) ? Number(at) * 1000 : ZONED_TIME.test(at) ? Date.parse(at) : Number.NaN
  if (Number.isNaN(time))
    failUsage('--at must be iat, seconds since 1970, or a time such as 2030-01-31T12:00:00Z')
  return time
}

export function describeTime(time: number, now: number): string {
  const seconds = Math.abs(now - time) / 1000
  const [size, unit] = UNITS.find(([size]) => seconds >= 2 * size) ?? [1, 's']
  const distance = `${Math.floor(seconds / size)} ${unit} ${time > now ? 'from now' : 'ago'}`
  return `${new Date(time).toISOString().replace('.000', '')} (${distance})`
}

/** Returns a note for each credential that is too old or has expired, as a copied one soon is. */
export function expiryNotes(decoded: Decoded, now: number, maxAge: number): string[] {
  const [iat, exp] = [timeOf(decoded, 'iat'), timeOf(decoded, 'exp')]
  const notes = decoded.nested ? expiryNotes(decoded.nested, now, maxAge) : []
  if (isProof(decoded) && iat !== undefined && now - iat > maxAge * 1000) {
    notes.unshift(
      `The ${decoded.kind} is stale: it is over ${maxAge} s old, perhaps only since it was copied.`,
    )
  }
  if (!isProof(decoded) && exp !== undefined && exp <= now) notes.unshift(`The ${decoded.kind} has expired.`)
  return notes
}
