import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { TSX } from './support/processes.ts'

test('the payments example pays once, and refuses what was changed on its way', async () => {
  const run = promisify(execFile)(process.execPath, [...TSX.execArgv, 'examples/payments/main.ts'], TSX)
  expect((await run).stdout.trim().split('\n')).toEqual([
    'A payment: 201 {"id":1,"to":"shop","amount":10}',
    'The same payment again: 200 {"id":1,"to":"shop","amount":10}',
    expect.stringContaining('same key: 422'),
    expect.stringContaining('A body that was changed on its way: 401'),
    expect.stringContaining('A key that was changed on its way: 401'),
  ])
})
