import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { folder, issuer, serveApi, serveIssuer } from './support.ts'

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))
const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href
const env = { TSX_TSCONFIG_PATH: pathOf('../../../tsconfig.base.json') }

function run(args: string[], stdin: string | Uint8Array = '') {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      ['--import', tsx, pathOf('../src/bin.ts'), ...args],
      { cwd: folder, env, timeout: 50_000 },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    )
    child.stdin?.end(stdin)
  })
}

test('the real command makes a key, calls an API, and explains a refusal', { timeout: 120_000 }, async () => {
  const iss = await serveIssuer()
  const url = `${await serveApi({ issuer: iss })}/orders`
  const { jkt } = JSON.parse((await run(['keygen', '--json'])).stdout)
  const token = await issuer.token({ claims: { iss, cnf: { jkt } } })

  const [sent, signed] = await Promise.all([
    run(['request', url, '--token-file', '-', '-d', 'a=1'], Buffer.from(`\ufeff${token}\r\n`, 'utf16le')),
    run(['sign', url, '--token-file', '-'], token),
  ])
  expect(sent).toMatchObject({ code: 0, stderr: '' })
  expect(JSON.parse(sent.stdout)).toMatchObject({ scheme: 'EPOP', method: 'POST', body: 'a=1' })

  const args = [
    'inspect',
    '--url',
    url,
    '--method',
    'GET',
    '--issuer',
    iss,
    '--scope',
    'admin',
    '--at',
    'iat',
  ]
  expect(await run(args, signed.stdout)).toEqual({
    code: 1,
    stdout: expect.stringContaining('REFUSED: insufficient_scope'),
    stderr: '',
  })
})
