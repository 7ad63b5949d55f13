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

/** Whether the issuer rejected the request with a 4xx. After a 5xx, the request may still have taken effect. */
export function isRefusal(error: unknown): boolean {
  const isOAuthResponse = error instanceof ResponseBodyError || error instanceof WWWAuthenticateChallengeError
  return isOAuthResponse && error.status < 500
}
