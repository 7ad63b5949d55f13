/** The exit codes. Scripts rely on them. */
export const EXIT = {
  ok: 0,
  /** The server answered 400 or above and is not down, or the verifier refused. */
  refused: 1,
  usage: 2,
  /** A file, key or credential cannot be read, or a file cannot be written. */
  input: 3,
  /** A server cannot be reached or has an outage, or the verifier lacks what it needs to decide. */
  undecided: 4,
  bug: 70,
} as const

export type Outcome = keyof typeof EXIT

/**
 * An error that the user can fix. The message names an option and never quotes its value, because people
 * paste tokens in the wrong place and terminals get logged.
 */
export class CliError extends Error {
  readonly outcome: Outcome

  constructor(outcome: Outcome, message: string) {
    super(message)
    this.outcome = outcome
  }
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  ENAMETOOLONG: 'that is too long for the name of a file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EEXIST: 'it exists, and a key is never overwritten. Use that key, or name another file: epop keygen FILE',
}

/** Describes a file system error without its own message, which quotes the path. */
export function fileError(action: string, error: unknown): CliError {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException
  return new CliError('input', `cannot ${action}: ${FILE_PROBLEMS[code] ?? code}`)
}

/**
 * Returns the message of the innermost cause. When `fetch` tried several addresses, that cause has only a
 * code.
 */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error'
  if (error.cause instanceof Error) return causeOf(error.cause)
  return error.message.replace(/^epop: /, '') || String((error as NodeJS.ErrnoException).code)
}
