// The `Date` header has a resolution of one second, and a response takes time to arrive.
const CLOCK_TOLERANCE_MS = 3000

/** The DPoP nonce and clock offset of one server, taken from its responses and never used for another origin. */
export class ServerHints {
  nonce: string | undefined
  /** The server's time minus ours, in milliseconds. */
  clockOffset = 0

  /** Records a response's nonce. The clock offset is only corrected when the server has rejected a request. */
  update(headers: Headers, isRejection: boolean, now: number): void {
    this.nonce = headers.get('dpop-nonce') || this.nonce
    const offset = Date.parse(headers.get('date') ?? '') - now
    if (isRejection && Math.abs(offset - this.clockOffset) > CLOCK_TOLERANCE_MS) this.clockOffset = offset
  }
}
