import { OperationProcessingError, UnsupportedOperationError } from 'oauth4webapi'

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
