// Reads YAML or JSON, substitutes variables, and finds the line of a wrong member.
import { readFile } from 'node:fs/promises'
import { printable } from '@epop/core/internal/util'
import type { Scalar } from 'yaml'
import { importPeer, REQUIRED_PEERS, SetupError } from './errors.ts'

export type Environment = Readonly<Record<string, string | undefined>>
type Path = readonly (string | number)[]

export interface ConfigFile {
  value: unknown
  /** Runs `parse`. If it reports a wrong option, the error gains that option's line, looked up below `path`. */
  at<T>(path: Path, parse: () => T | Promise<T>): Promise<T>
}

const VARIABLE = /\$\$\{|\$\{([A-Za-z_]\w*)\}|\$\{/g
const ONLY_A_VARIABLE = /^\$\{\w+\}$/
const NUMBER_OR_BOOLEAN = /^(0|[1-9]\d{0,14}|true|false)$/
/** Common causes of a syntax error, by what its line contains. */
const SYNTAX_HINTS: [RegExp, string][] = [
  [/^```/, 'remove the code fence'],
  [/^\s*\/[/*]/, 'a comment starts with #'],
  [/\u00a0/, 'replace the no-break space with a plain one'],
  [/[{[].*\$\{/, 'a variable inside { } or [ ] needs quotes around it'],
]
// The form of the errors that `option.wrong` throws.
const WRONG_OPTION = /^epop: "(?:options\.|rule\.)?(.*?)" (.*)$/s

export async function readConfigFile(file: string, env: Environment): Promise<ConfigFile> {
  const yaml = await importPeer(import('yaml'), REQUIRED_PEERS)
  if (!yaml.LineCounter) throw new SetupError('the gateway needs version 2 of the yaml package')
  const text = await readText(file)
  const lineCounter = new yaml.LineCounter()
  // A pretty error would quote the line, which may hold a secret.
  const document = yaml.parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    merge: true,
    stringKeys: true,
  })
  function fail(offset: number | undefined, problem: string): never {
    throw new SetupError(`${file}:${lineCounter.linePos(offset ?? 0).line || 1}: ${problem}`)
  }

  const [flaw] = [...document.errors, ...document.warnings]
  if (flaw) {
    const [offset] = flaw.pos
    const line = text.split('\n')[lineCounter.linePos(offset).line - 1] ?? ''
    const [, cause] = SYNTAX_HINTS.find(([pattern]) => pattern.test(line)) ?? []
    fail(offset, cause ?? `this is not valid YAML or JSON (${flaw.code.toLowerCase().replaceAll('_', ' ')})`)
  }

  // Variables are substituted after parsing, so that their text can never add a member or a route.
  yaml.visit(document, {
    Scalar(role, node) {
      if (role !== 'key') node.value = substitute(node, env, (problem) => fail(node.range?.[0], problem))
    },
    Alias(_role, node) {
      if (!node.resolve(document)) fail(node.range?.[0], 'a value that starts with * needs quotes around it')
    },
  })

  /** The position of the deepest part of `path` that the file has. */
  function offsetOf(path: Path): number | undefined {
    let node: unknown = document.contents
    let offset = document.contents?.range[0]
    for (const step of path) {
      const pair = yaml.isMap(node) ? node.items.find(({ key }) => String(key) === step) : undefined
      const item = yaml.isSeq(node) ? node.items[Number(step)] : undefined
      const start = pair?.key ?? item
      if (!yaml.isNode(start)) break
      offset = start.range?.[0]
      node = pair ? pair.value : item
    }
    return offset
  }

  let value: unknown
  try {
    value = document.toJS()
  } catch {
    fail(0, 'its aliases are too many, or merge something that is not a mapping')
  }
  return {
    value,
    async at(path, parse) {
      try {
        return await parse()
      } catch (error) {
        const [, name, problem] = (error instanceof TypeError && WRONG_OPTION.exec(error.message)) || []
        if (name === undefined) throw error
        return fail(offsetOf([...path, ...name.split(/[.[\]]+/)]), `"${name}" ${problem}`)
      }
    },
  }
}

function substitute({ value, type }: Scalar, env: Environment, fail: (problem: string) => never): unknown {
  if (typeof value !== 'string') return value
  const text = value.replace(VARIABLE, (match, name: string | undefined) => {
    if (match === '$${') return '${'
    if (name === undefined) fail(`write a variable as \${NAME}, or $\${ for the characters \${`)
    // An empty value is usually a mistake in a deployment, and could turn `/${AREA}` into another route.
    return (Object.hasOwn(env, name) && env[name]) || fail(`the variable ${name} is not set, or is empty`)
  })
  const isTyped = type === 'PLAIN' && ONLY_A_VARIABLE.test(value) && NUMBER_OR_BOOLEAN.test(text)
  return isTyped ? JSON.parse(text) : text
}

/** Reads UTF-8, or the UTF-16 with a byte order mark that Windows PowerShell writes. */
async function readText(file: string): Promise<string> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    // Any other argument could be a secret that was pasted in the wrong place.
    const name = /\.(ya?ml|json)$/i.test(file) ? printable(file) : 'the value of --config'
    throw new SetupError(`cannot read the configuration file (${error.code}): ${name}`)
  })
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    throw new SetupError(`${file}: save this file as UTF-8`)
  }
}
