// Follows docs/getting-started.md in an empty folder. Only the package's location and the two ports are replaced.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ROOT } from '../../scripts/packaging/workspace.ts'
import { check, env, scratch } from './project.ts'

const PACKAGE = 'git+file:///path/to/epop'
/** Some prose, a block, and the output that the page shows for it. */
const STEP = /([\s\S]*?)^```(\w+)\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```\n)?/gm

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return ports
}

/** Runs commands as a terminal would, in a process group of their own. */
function terminal(commands, cwd) {
  // npx must fail, not ask a registry, if the command was not installed.
  const settings = {
    npm_config_yes: 'false',
    npm_config_audit: 'false',
    no_proxy: `127.0.0.1,${env.no_proxy ?? ''}`,
  }
  const child = spawn('sh', ['-ec', commands], {
    cwd,
    env: { ...env, ...settings },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const self = { commands, output: '', code: undefined, stop: () => self.code ?? process.kill(-child.pid) }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (self.output += data))
  child.on('close', (code, signal) => (self.code = code ?? signal))
  return self
}

async function until(isDone, running) {
  for (let waited = 0; !isDone(); waited += 50) {
    assert(running.code === undefined && waited < 300_000, `${running.commands}printed:\n${running.output}`)
    await sleep(50)
  }
}

/** Whether the output has each line that the page shows, in order. */
function shows(output, shown) {
  const lines = output.split(/\r?\n/)
  let at = 0
  return shown
    .split('\n')
    .filter((line) => line !== '' && line !== '…')
    .every((line) => {
      at = lines.indexOf(line, at) + 1
      return at > 0
    })
}

export const gettingStarted = (tarball: string) =>
  check('the getting-started page leads from an empty folder to a 200 and its replay to a 401', async () => {
    const folder = join(scratch, 'getting-started')
    mkdirSync(folder)
    const [issuerPort, apiPort] = await freePorts(2)
    const page = readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8')
      .replace(/\b(9400|3000)\b/g, (port) => (port === '9400' ? issuerPort : apiPort))
      .replace(PACKAGE, tarball)
    const terminals = []
    const stopAll = () => terminals.splice(0).map(({ stop }) => stop())
    process.once('exit', stopAll)
    try {
      for (const [, prose, language, code, shown = ''] of page.matchAll(STEP)) {
        if (language !== 'sh') {
          writeFileSync(join(folder, /Save this .* as `(.+)`/.exec(prose)[1]), code)
          continue
        }
        const running = terminal(code, folder)
        terminals.push(running)
        if (!prose.includes('leave it running')) {
          await until(() => running.code !== undefined, running)
          // `epop request` exits with 1 when it is refused.
          assert(running.code === 0 || shown.startsWith('HTTP/1.1 401'), `${code}failed:\n${running.output}`)
        }
        await until(() => shows(running.output, shown), running)
      }
      const api = terminals.find(({ commands }) => commands.includes('DEBUG=epop'))
      await until(() => /\breplayed\b[\s\S]*\bkey_mismatch\b/.test(api.output), api)
    } finally {
      stopAll()
    }
  })
