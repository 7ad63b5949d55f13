// Runs a page's commands as a user would.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { env } from './project.ts'

/** Runs commands as a terminal would, in a process group of their own. */
export function terminal(commands, cwd, variables = {}) {
  // npx must fail, not ask a registry, if the command was not installed.
  const settings = {
    npm_config_yes: 'false',
    npm_config_audit: 'false',
    no_proxy: `127.0.0.1,${env.no_proxy ?? ''}`,
  }
  const child = spawn('sh', ['-ec', commands], {
    cwd,
    env: { ...env, ...settings, ...variables },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const self = { commands, output: '', code: undefined, stop: () => self.code ?? process.kill(-child.pid) }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (self.output += data))
  child.on('close', (code, signal) => (self.code = code ?? signal))
  return self
}

export async function until(isDone, running) {
  for (let waited = 0; !isDone(); waited += 50) {
    assert(running.code === undefined && waited < 300_000, `${running.commands}printed:\n${running.output}`)
    await sleep(50)
  }
}
