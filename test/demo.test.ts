import { execFile, spawn } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { TSX } from './support/processes.ts'
import { hasRedis, startRedis } from './support/redis.ts'

const DEMO = [...TSX.execArgv, 'demo/main.ts']
const optionsWith = (redisUrl) => ({ cwd: TSX.cwd, env: { ...TSX.env, REDIS_URL: redisUrl } })
const runDemo = (redisUrl) => promisify(execFile)(process.execPath, DEMO, optionsWith(redisUrl))

test('the demo shows right outcomes, and keeps serving under --serve', async ({ onTestFinished }) => {
  const demo = spawn(process.execPath, [...DEMO, '--serve'], optionsWith(''))
  onTestFinished(() => void demo.kill())
  let output = ''
  for await (const chunk of demo.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk
    if (/curl -i \S+\n/.test(output)) break
  }
  expect(output).toMatch(/401 replayed +ok[\s\S]*Every outcome is right/)
  expect((await fetch(/curl -i (\S+)/.exec(output)[1])).status).toBe(401)
})

describe.skipIf(!hasRedis)('with REDIS_URL', () => {
  test('the demo stores its proofs there, and fails when an outcome is wrong', async ({ onTestFinished }) => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    expect((await runDemo(redis.url)).stdout).toContain('Every outcome is right')
    expect(await redis.command('DBSIZE')).toBeGreaterThan(6)

    await redis.command('CONFIG', 'SET', 'maxmemory', '1')
    await expect(runDemo(redis.url)).rejects.toMatchObject({
      code: 1,
      stdout: expect.stringContaining('WRONG'),
    })
  }, 60_000)
})
