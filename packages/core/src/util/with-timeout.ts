/**
 * Waits for a promise, and returns `undefined` if the time runs out first. The timer belongs to the calling
 * request, which matters on Workers.
 */
export function withTimeout<Value>(
  milliseconds: number,
  promise: Promise<Value>,
): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds)
    promise.then(resolve, reject).then(() => clearTimeout(timer))
  })
}

/** Waits for the result of a call, which may itself be `undefined`, and throws if the time runs out first. */
export async function resultWithin(milliseconds: number, call: unknown): Promise<unknown> {
  const results = await withTimeout(milliseconds, Promise.all([call]))
  if (!results) throw new Error(`the call timed out after ${milliseconds} ms`)
  return results[0]
}
