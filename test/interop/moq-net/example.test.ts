import { exec } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { delimiter } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const root = new URL('../../..', import.meta.url)
const { scripts } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const PATH = [fileURLToPath(new URL('node_modules/.bin', root)), process.env.PATH].join(delimiter)

test('frames flow through the example relay, which refuses and cuts off', { timeout: 300_000 }, async () => {
  const { stdout, stderr } = await promisify(exec)(scripts['demo:moqt'], {
    cwd: root,
    env: { ...process.env, PATH },
  })
  const steps = stdout
    .replace(/frame \d+/g, 'frame')
    .trim()
    .split(/\n(?! )/)
  const admitted = ['relay: SETUP is allowed', 'relay: SUBSCRIBE_NAMESPACE live/room1 is allowed']
  const lines = steps.map((step) => step.split('\n  ').slice(1))
  // The publisher's announcement may reach the relay during the next step.
  const announced = 'relay: ANNOUNCE live/room1 is allowed'
  expect(lines.flat()).toContain(announced)
  expect(lines.map((step) => step.filter((line) => line !== announced))).toEqual([
    ['relay: SETUP is allowed'],
    ['relay: SETUP is refused (token_signature)', 'subscriber: no frames'],
    ['relay: SETUP is refused (key_mismatch)', 'subscriber: no frames'],
    [
      ...admitted,
      'relay: SUBSCRIBE live/room1/backstage is refused (not_authorized)',
      'subscriber: no frames',
    ],
    [
      ...admitted,
      'relay: SUBSCRIBE live/room1/stage is allowed',
      ...Array(3).fill('subscriber: stage frame'),
    ],
    ['relay: the session is cut off (token_restricted)', 'subscriber: the stream has ended'],
  ])
  expect(stdout + stderr).not.toContain('CAT=')
})
