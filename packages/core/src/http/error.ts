import type { Reason } from '../model/refusal.ts'
import type { Refused } from '../model/result.ts'

/**
 * The error that the framework's error handler receives for a refused request when `forwardErrors` is set.
 * Serialising it omits `reason`, which is for your logs and must not be sent to the client.
 *
 * @example
 * if (error instanceof AuthError) res.status(error.status).set(error.headers).send(error.body)
 */
export class AuthError extends Error {
  override readonly name = 'AuthError'
  /** Koa and `http-errors` show the message only when this is set. */
  readonly expose = true
  readonly status: number
  readonly statusCode: number
  readonly headers: Record<string, string>
  /** The JSON text that the guard would have sent. */
  readonly body: string
  readonly #reason: Reason

  constructor({ status, headers, body, reason }: Refused) {
    super(JSON.parse(body).error_description)
    this.status = status
    this.statusCode = status
    // The error handler may send another body, so it sets the content type itself.
    const { 'Content-Type': _, ...rest } = headers
    this.headers = rest
    this.body = body
    this.#reason = reason
  }

  get reason(): Reason {
    return this.#reason
  }
}
