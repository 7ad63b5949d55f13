import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { TSX } from '../../../test/support/processes.ts'
import { logWriter } from '../src/commands/gateway.ts'
import { epop, issuer, save } from './support.ts'

const configWith = (members: object) =>
  save(JSON.stringify({ proxy: 'nginx', ...issuer.options, publicUrl: 'https://api.test', ...members }))

test('--check lists the routes, and a wrong member gives its line', async () => {
  const routes = [{ match: '/a', public: true }, { match: '/b', observe: true }, { match: '/*' }]
  const valid = await epop(['gateway', '--check', '--config', configWith({ routes })])
  expect(valid).toMatchObject({
    code: 0,
    stdout: 'The configuration is valid.\n  public    /a\n  observed  /b\n  protected /*\n',
  })
  const wrong = await epop(['gateway', '--config', configWith({ proxy: 'apache' })])
  expect(wrong).toMatchObject({ code: 3, stderr: expect.stringContaining(':1: "proxy" must be one of') })
  expect((await epop(['gateway', 'gateway.yaml'])).code).toBe(2)
})

test('SIGTERM stops the process with exit code 0, even while Redis is down', {
  timeout: 60_000,
}, async () => {
  const socket = encodeURIComponent(`${save('')}.sock`)
  const config = configWith({
    listen: '127.0.0.1:0',
    admin: '127.0.0.1:0',
    replay: `redis://127.0.0.1?path=${socket}`,
  })
  const child = spawn(
    process.execPath,
    [...TSX.execArgv, 'packages/cli/src/bin.ts', 'gateway', '--config', config],
    TSX,
  )
  onTestFinished(() => void child.kill('SIGKILL'))
  const [line] = await once(child.stdout, 'data')
  expect(String(line)).toContain('"type":"started"')
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('the log drops lines while its reader is far behind, and then says how many', () => {
  const lines = []
  const stdout = { write: (line) => lines.push(JSON.parse(line)), writableLength: 2 ** 21 }
  const log = logWriter({ stdout })
  for (const line of ['1', '2']) log(line)
  stdout.writableLength = 0
  for (const line of ['3', '4']) log(line)
  expect(lines).toMatchObject([{ type: 'log_dropped', lines: 2 }, 3, 4])
})

async function spawnGateway() {
  const config = configWith({ listen: '127.0.0.1:0', admin: '127.0.0.1:0' })
  const args = [...TSX.execArgv, 'packages/cli/src/bin.ts', 'gateway', '--config', config]
  const child = spawn(process.execPath, args, TSX)
  onTestFinished(() => void child.kill('SIGKILL'))
  const exited = once(child, 'exit')
  const { listen } = JSON.parse(String(await once(child.stdout, 'data')))
  // Each of these characters is escaped, which makes a long log line.
  const headers = { 'x-forwarded-method': 'é'.repeat(300), 'x-forwarded-uri': `/${'é'.repeat(300)}` }
  return { child, exited, causeLogLine: () => fetch(listen, { headers }).then((response) => response.text()) }
}

test('a log that is closed ends the process with an error', { timeout: 60_000 }, async () => {
  const { child, exited, causeLogLine } = await spawnGateway()
  child.stdout.destroy()
  await causeLogLine().catch(() => {})
  expect(await exited).toEqual([3, null])
})

test('SIGTERM stops the process even while nobody reads its log', { timeout: 60_000 }, async () => {
  const { child, exited, causeLogLine } = await spawnGateway()
  child.stdout.pause()
  for (let count = 0; count < 150; count++) await causeLogLine()
  child.kill('SIGTERM')
  expect(await exited).toEqual([0, null])
})
