// Follows docs/getting-started.md in an empty folder. Only the package's location and the two ports are replaced.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/packaging/workspace.ts'
import { freePorts } from '../support/ports.js'
import { check, scratch } from './project.ts'
import { terminal, until } from './terminal.ts'

const PACKAGE = 'git+file:///path/to/epop'
/** Some prose, a block, and the output that the page shows for it. */
const STEP = /([\s\S]*?)^```(\w+)\n([\s\S]*?)^```\n(?:\n```text\n([\s\S]*?)^```\n)?/gm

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
