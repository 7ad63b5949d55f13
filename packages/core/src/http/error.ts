import type { Reason } from '../model/refusal.ts'
import type { Refused } from '../model/result.ts'

/**
 * A refusal as the framework's error handler gets it under `forwardErrors`. Serialising it leaves
 * `reason` out, which must not go onto the wire.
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
    // The handler chooses the body, and so its type.
    const { 'Content-Type': _, ...rest } = headers
    this.headers = rest
    this.body = body
    this.#reason = reason
  }

  get reason(): Reason {
    return this.#reason
  }
}
