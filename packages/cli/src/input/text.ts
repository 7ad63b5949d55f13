import { CliError } from '../errors.ts'
import { readVariables } from './env-file.ts'

const INVISIBLE = /\p{Cf}/gu
const TYPOGRAPHIC_QUOTE = /[‘’“”„]/g
// A shell's line continuation, in sh, cmd or PowerShell.
const CONTINUATION = /\\$|\s[`^]$/
const QUOTED = /^(["'`])([\s\S]*)\1[,;]?$/

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Returns `undefined` for binary data. */
export function decodeText(bytes: Uint8Array): string | undefined {
  // Every supported input starts with ASCII, so a zero byte means UTF-16 without a byte-order mark.
  const [first, second] = bytes
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0
  const encoding = isLittleEndian ? 'utf-16le' : isBigEndian ? 'utf-16be' : 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return text.includes('\0') ? undefined : text
  } catch {
    // A `.env` file may have comments in a legacy code page. The values that we read from it must still be
    // ASCII.
    const text = new TextDecoder().decode(bytes)
    return !/[^\P{Cc}\s]/u.test(text) && readVariables(text) ? text : undefined
  }
}

/** Removes what editors, mail and terminals add: indents, blank lines, comments and invisible characters. */
export function cleanPastedText(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replaceAll('\x1a', '')
    .replace(TYPOGRAPHIC_QUOTE, '"')
    .split(/[\r\n]/)
    .map((line) =>
      line
        .trim()
        .replace(/^>(\s|$)/, '')
        .replace(CONTINUATION, '')
        .trim(),
    )
    .filter((line) => line !== '' && !/^(#\s|\/\/\s|```\w*$)/.test(line))
    .join('\n')
}

export function unquote(text: string): string {
  return (QUOTED.exec(text)?.[2] ?? text).trim()
}

/**
 * Parses a JSON object whose lines may have been wrapped, even inside a string. Returns `undefined` for other
 * text.
 */
export function parseWrappedJson(text: string, name: string): Record<string, unknown> | undefined {
  if (!text.startsWith('{')) return undefined
  try {
    return JSON.parse(text.replaceAll('\n', ''))
  } catch {
    // The parser's message quotes the text.
    throw new CliError(
      'input',
      `${name} is not valid JSON: look for a missing end, a spare comma or a bare word`,
    )
  }
}
