import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { TSX } from '../../../test/support/processes.ts'

const run = async (...args) =>
  (await promisify(execFile)(process.execPath, [...TSX.execArgv, ...args], { cwd: TSX.cwd, env: TSX.env }))
    .stdout

test('the HTTP middleware loads no CBOR code', async () => {
  // The debugger names every script that has been compiled, however it was loaded.
  const script = `
    import { Session } from 'node:inspector'
    const session = new Session()
    let count = 0
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => /cbor|packages.(cwt|moqt)/.test(params.url) && count++)
    session.post('Debugger.enable')
    for (const name of ['core', 'express', 'koa', 'hono', 'client']) await import('./packages/' + name + '/src/index.ts')
    const without = count
    await import('./packages/cwt/src/index.ts')
    console.log(JSON.stringify([without, count > 0]))`
  expect(await run('--input-type=module', '--eval', script)).toBe('[0,true]\n')
}, 60_000)

test('the MOQT example runs from minting to a stream that is cut off', async () => {
  const lines = (await run('examples/moqt/control-messages.ts')).trim().split('\n')
  expect(lines.map((line) => line.split(': ').at(-1))).toEqual([
    expect.stringMatching(/^\d+ bytes$/),
    'allowed',
    'allowed',
    'UNAUTHORIZED (not_authorized)',
    'UNAUTHORIZED (replayed)',
    'UNAUTHORIZED (key_mismatch)',
    'every 1 s',
    'UNAUTHORIZED (token_key_unknown)',
  ])
}, 60_000)
