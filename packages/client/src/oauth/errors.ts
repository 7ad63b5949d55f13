import {
  OperationProcessingError,
  ResponseBodyError,
  UnsupportedOperationError,
  WWWAuthenticateChallengeError,
} from 'oauth4webapi'

/** Runs an oauth4webapi function and removes the `cause` of its errors, which can contain tokens or a code. */
export async function withRedactedErrors<Result>(run: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await run()
  } catch (error) {
    const isAboutResponse =
      error instanceof OperationProcessingError || error instanceof UnsupportedOperationError
    // Keep a `Response`: it shows the status, and logging it does not print the body.
    if (isAboutResponse && !(error.cause instanceof Response)) delete error.cause
    throw error
  }
}

/** Whether the issuer responded with this OAuth error. */
export function isOAuthError(error: unknown, code: string): boolean {
  return error instanceof ResponseBodyError && error.error === code
}

/** Whether the issuer rejected the request with a 4xx. After a 5xx, the request may still have taken effect. */
export function isRejection(error: unknown): boolean {
  const isOAuthResponse = error instanceof ResponseBodyError || error instanceof WWWAuthenticateChallengeError
  return isOAuthResponse && error.status < 500
}
