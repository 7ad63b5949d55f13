interface Output {
  write(data: string | Uint8Array): unknown
  isTTY?: boolean
}

/** The parts of `process` that a command uses. */
export interface Io {
  stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean }
  stdout: Output
  stderr: Output
  env: Readonly<Record<string, string | undefined>>
  /** Stops a command that serves. A process has none: Ctrl-C ends it. */
  signal?: AbortSignal
}

// Controls, and invisible characters such as those that turn the direction of text.
const UNSAFE = /(?![\n\t]|\r\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu

/** Spells out what a terminal would act on. JSON stays JSON, with the same values. */
export function terminalSafe(text: string): string {
  const spell = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return text.replace(UNSAFE, (character) => character.split('').map(spell).join(''))
}

export function print(output: Output, ...lines: string[]): void {
  output.write(`${terminalSafe(lines.join('\n'))}\n`)
}

export function printJson(output: Output, value: unknown): void {
  print(output, JSON.stringify(value, undefined, 2))
}
