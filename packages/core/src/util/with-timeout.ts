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
