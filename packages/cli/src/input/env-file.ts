import { CliError } from '../errors.ts'

/** The variables of an environment file, by upper-case name. If a name is set twice, the later value is kept. */
export type Variables = ReadonlyMap<string, { value: string; quote: string }>

const PREFIX = String.raw`(?:(?:export|set|SET)[ \t]+|\$[eE]nv:)`
const NAME = String.raw`^[ \t]*${PREFIX}?(?<name>[A-Za-z_][\w.-]*)[ \t]*=(?!=)[ \t]*`
const QUOTED = String.raw`(?<quote>["'\x60])(?<inside>(?:\\"|(?!\k<quote>).)*)\k<quote>[ \t]*[,;]?[ \t]*(?:#[^\n]*)?$`
const ENTRY = new RegExp(String.raw`${NAME}(?:${QUOTED}|(?<bare>[^\n]*))|^(?<other>[^\n]+)`, 'gms')

// A token can contain an equals sign too, so the text counts as an environment file only if one of these
// matches.
const ENV_FILE_PATTERNS = [
  new RegExp(String.raw`^[ \t]*${PREFIX}\w+[ \t]*=`, 'm'),
  /^[ \t]*(?:[a-z_]*token|\w*client_secret)[ \t]*=(?!=)/im,
  /^[ \t]*[A-Z][A-Z\d_]*[ \t]*=[ \t]*[^=\s]/m,
  /^\s*[A-Z][A-Z\d]*_[A-Z\d_]*=(?!=)/,
]
const COMMENT_LINE = /^\s*(?:[#;[]|$)/
// The last line of wrapped base64, which ends in `=` but does not look like a variable's name.
const PADDED_END = /^(?=.*[a-z])(?=.*[A-Z])[A-Za-z\d-]+=$/
// Docker's files can name a variable without a value. Such a line could also be the end of a wrapped value.
const LONE_NAME = /\n[A-Z]{2,}_[A-Z\d_]{2,}$|(?<!.)\n[A-Z]+$/m

/**
 * Reads a `.env` file, or assignments for sh, cmd or PowerShell. Returns `undefined` for other text. Node's
 * `parseEnv` is not used: it accepts any text, and truncates a value that a terminal has wrapped.
 */
export function readVariables(text: string): Variables | undefined {
  if (!ENV_FILE_PATTERNS.some((sign) => sign.test(text))) return undefined
  const variables = new Map<string, { value: string; quote: string }>()
  let unquoted: { value: string } | undefined
  for (const { 0: line, groups = {} } of text.matchAll(ENTRY)) {
    const { name, quote = '', inside, bare = '' } = groups
    if (COMMENT_LINE.test(line)) unquoted = undefined
    else if (name === undefined || (unquoted && PADDED_END.test(line))) {
      if (unquoted) unquoted.value += `\n${line}`
    } else {
      const variable = { value: inside ?? bare.replace(/(^|\s)#.*/, '').trim(), quote }
      variables.set(name.toUpperCase(), variable)
      unquoted = quote ? undefined : variable
    }
  }
  return variables
}

/**
 * Returns the value of the first variable in `wanted` that is set. `name` describes the file in error
 * messages.
 */
export function pickVariable(variables: Variables, wanted: readonly string[], name: string): string {
  const found = wanted.find((candidate) => variables.has(candidate))
  const { value, quote } = variables.get(found ?? '') ?? fail(`${name} sets variables, but not ${wanted[0]}`)
  if (value.trim() === '') fail(`${name} leaves ${found} empty`)
  if (!quote && LONE_NAME.test(value))
    fail(`${name} has a name without a value after ${found}; put the value in quotes`)
  if (quote !== "'" && /^\$[\w{(]/.test(value)) {
    fail(
      `${name} sets ${found} from another variable; write the value itself, in single quotes if it starts with $`,
    )
  }
  return value
}

function fail(message: string): never {
  throw new CliError('input', message)
}
