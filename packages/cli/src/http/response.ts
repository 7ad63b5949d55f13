import { isUtf8 } from 'node:buffer'
import { type Io, print, printJson, terminalSafe } from '../io.ts'

/** Prints a response. A pipe or a file gets the body byte for byte; a terminal, without its controls. */
export async function printResponse(
  response: Response,
  { json, include }: { json?: boolean; include?: boolean },
  { stdout }: Io,
): Promise<void> {
  const { status, statusText, headers } = response
  if (json) {
    const bytes = Buffer.from(await response.arrayBuffer())
    const body = isUtf8(bytes) ? { body: bytes.toString() } : { bodyBase64: bytes.toString('base64') }
    const joined = [...headers.keys()].map((name) => [name, headers.get(name)])
    return printJson(stdout, { status, headers: Object.fromEntries(joined), ...body })
  }
  if (include) {
    const lines = [...headers].map(([name, value]) => `${name}: ${value}`)
    print(stdout, `HTTP/1.1 ${status} ${statusText}`, ...lines, '')
  }

  const reader = response.body?.getReader()
  const decoder = new TextDecoder()
  let isLineOpen = false
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    stdout.write(stdout.isTTY ? terminalSafe(decoder.decode(read.value, { stream: true })) : read.value)
    isLineOpen = read.value.at(-1) !== 0x0a
  }
  if (stdout.isTTY && isLineOpen) stdout.write('\n')
}
