/** As `value.then(next)`, but at once if the value is no promise. On Node most of ours are not. */
export function andThen<Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next,
): Next | Promise<Awaited<Next>> {
  return value instanceof Promise ? (value.then(next) as Promise<Awaited<Next>>) : next(value)
}
