/** What the promise gives, or nothing once the time is up. The timer is the caller's own, and is cleared. */
export function within<Value>(milliseconds: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds)
    promise.then(resolve, reject).then(() => clearTimeout(timer))
  })
}
