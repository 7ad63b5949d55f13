interface Output {
  write(data: string | Uint8Array): unknown
  isTTY?: boolean
  /** How much has been written, but not yet taken by the reader. */
  writableLength?: number
}

/** The parts of `process` that a command uses. */
export interface Io {
  stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean }
  stdout: Output
  stderr: Output
  env: Readonly<Record<string, string | undefined>>
  /** Stops a command that runs a server. `process` has no such member: Ctrl-C ends it. */
  signal?: AbortSignal
}

// Control characters, and invisible characters such as those that change the direction of text.
const UNSAFE = /(?![\n\t]|\r\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu

/** Escapes the characters that a terminal would interpret. JSON stays valid, with the same values. */
export function terminalSafe(text: string): string {
  const toEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return text.replace(UNSAFE, (character) => character.split('').map(toEscape).join(''))
}

export function print(output: Output, ...lines: string[]): void {
  output.write(`${terminalSafe(lines.join('\n'))}\n`)
}

export function printJson(output: Output, value: unknown): void {
  print(output, JSON.stringify(value, undefined, 2))
}
