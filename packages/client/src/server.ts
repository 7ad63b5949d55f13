/** The part of `fetch` that the client calls. */
export type Send = (url: string, init: RequestInit) => Promise<Response>

// `Date` has whole seconds, and a reply takes time to arrive.
const CLOCK_TOLERANCE_MS = 3000

/** What the replies of one API or issuer have shown. None of it is ever applied to another origin. */
export class Server {
  nonce: string | undefined
  /** What to add to our clock to get this server's, in milliseconds. */
  clockOffset = 0

  /** Takes note of a reply's nonce and, from a refusal, of the server's time. */
  learn(headers: Headers, isRefusal: boolean, now: number): void {
    this.nonce = headers.get('dpop-nonce') || this.nonce
    const offset = Date.parse(headers.get('date') ?? '') - now
    if (isRefusal && Math.abs(offset - this.clockOffset) > CLOCK_TOLERANCE_MS) this.clockOffset = offset
  }
}
