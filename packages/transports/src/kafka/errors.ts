const IS_RETRIABLE = {
  KafkaJSError: true,
  KafkaJSConnectionError: true,
  KafkaJSSASLAuthenticationError: false,
}

type ErrorName = keyof typeof IS_RETRIABLE
type ErrorClasses = Record<ErrorName, new (message: string) => Error>

let classes: Promise<ErrorClasses | undefined> | undefined

/**
 * Creates an error of kafkajs's own class, because kafkajs and its users test with `instanceof`. If kafkajs
 * is not installed, it creates a plain error with the same `name` and `retriable`.
 */
export async function kafkaError(name: ErrorName, message: string): Promise<Error> {
  classes ??= loadClasses()
  const Class = (await classes)?.[name]
  if (Class) return new Class(message)
  return Object.assign(new Error(message), { name, retriable: IS_RETRIABLE[name] })
}

async function loadClasses(): Promise<ErrorClasses | undefined> {
  // Bundlers treat an import inside `try` as optional.
  try {
    return (await import('kafkajs')).default
  } catch {
    return undefined
  }
}
