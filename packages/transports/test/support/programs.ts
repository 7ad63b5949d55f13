import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { serve } from './world.ts'

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` }

function has(program) {
  if (!spawnSync(program, ['-h'], { env }).error) return true
  if (process.env.CI === 'true') throw new Error(`${program} is not installed, and CI=true needs it`)
  console.warn(`${program} is not installed: skipping the tests that need it`)
  return false
}

export const hasMosquitto = has('mosquitto')
export const hasCurl = has('curl')
export const hasKcat = has('kcat')

/** Readiness is read from the process's own log, so nothing is sent to a port that is not ours. */
async function start(program, args, ready) {
  const child = spawn(program, args, { env, stdio: ['ignore', 'ignore', 'pipe'] })
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  const match = await new Promise((resolve, reject) => {
    let log = ''
    child.on('error', reject).on('close', () => reject(new Error(`${program} exited:\n${log}`)))
    child.stderr.on('data', (chunk) => {
      log = log.slice(-2000) + chunk
      if (ready.test(log)) resolve(ready.exec(log))
    })
  })
  async function stop() {
    process.off('exit', kill)
    if (kill()) await once(child, 'exit')
  }
  return { match, stop }
}

export async function startMosquitto(attempts = 5) {
  const probe = await serve(createServer())
  await probe.stop()
  const dir = mkdtempSync(join(tmpdir(), 'epop-mosquitto-'))
  const config = join(dir, 'mosquitto.conf')
  writeFileSync(config, `listener ${probe.port} 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\n`)
  try {
    const { stop } = await start('mosquitto', ['-c', config], /mosquitto version \S+ running/)
    return { url: `mqtt://127.0.0.1:${probe.port}`, stop }
  } catch (error) {
    if (attempts > 1 && String(error).includes('already in use')) return startMosquitto(attempts - 1)
    throw error
  } finally {
    rmSync(dir, { recursive: true })
  }
}

/** librdkafka's mock cluster. It ignores the address after `-b`, and picks a port of its own. */
export async function startMockKafka() {
  const args = ['-C', '-b', '127.0.0.1:1', '-X', 'test.mock.num.brokers=1', '-t', 'orders']
  const { match, stop } = await start('kcat', args, /replaced with (127\.0\.0\.1:\d+)\s/)
  return { brokers: [match[1]], stop }
}
