import {
  OperationProcessingError,
  ResponseBodyError,
  UnsupportedOperationError,
  WWWAuthenticateChallengeError,
} from 'oauth4webapi'

/** Runs a step of oauth4webapi, whose errors carry a faulty reply as their `cause`: tokens and code included. */
export async function withRedactedErrors<Result>(step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step()
  } catch (error) {
    const isAboutReply =
      error instanceof OperationProcessingError || error instanceof UnsupportedOperationError
    // A `Response` tells the status, and does not print its body.
    if (isAboutReply && !(error.cause instanceof Response)) delete error.cause
    throw error
  }
}

/** Whether the issuer answered with this OAuth error. */
export function isOAuthError(error: unknown, code: string): boolean {
  return error instanceof ResponseBodyError && error.error === code
}

/** Whether the issuer itself says that it did nothing. Any other 5xx may be a gateway's, after the deed. */
export async function isRefusal(error: unknown): Promise<boolean> {
  if (error instanceof ResponseBodyError || error instanceof WWWAuthenticateChallengeError)
    return error.status < 500
  const reply = error instanceof OperationProcessingError && error.cause
  if (!(reply instanceof Response) || reply.status !== 503 || reply.bodyUsed) return false
  const body = await reply
    .clone()
    .json()
    .catch(() => undefined)
  return body?.error === 'temporarily_unavailable'
}
