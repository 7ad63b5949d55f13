import type { AuthError } from '@epop/core'
import { HttpException } from '@nestjs/common'

const GRAPHQL_CODES: Record<number, string> = { 400: 'BAD_REQUEST', 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN' }

/** A refusal. Nest logs a stack for anything but an `HttpException`. */
export class RefusalException extends HttpException {
  /** GraphQL copies these into the error that it reports. */
  readonly extensions: { code: string | undefined; http?: { status: number } }

  constructor(cause: AuthError, setsHttpStatus: boolean) {
    super(JSON.parse(cause.body), cause.status, { cause })
    this.message = cause.message
    this.extensions = { code: GRAPHQL_CODES[cause.status] }
    // GraphQL answers 200 unless an error sets a status, and a client retries with a nonce only after a 401.
    if (setsHttpStatus) this.extensions.http = { status: cause.status }
  }
}
