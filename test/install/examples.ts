// Copies each example out of the tarball and follows its README. Only the tarball and the two ports are replaced.
import assert from 'node:assert/strict'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ROOT } from '../../scripts/packaging/workspace.ts'
import { logIn, press } from '../support/browser-example.ts'
import { freePorts } from '../support/ports.js'
import { check, env, run, scratch } from './project.ts'
import { terminal, until } from './terminal.ts'

/** The gateway has no Node program. Its own suite runs it behind real proxies. */
const TESTED_ELSEWHERE = ['gateway']

const INSTALL = 'npm pack git+file:///path/to/epop\nnpm install ./epop-*.tgz\nnpm start\n'

const SETTINGS = {
  npm_config_prefer_offline: 'true',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  // These keep Wrangler from contacting Cloudflare, and from looking for an update.
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_LOG_PATH: join(scratch, 'wrangler-logs'),
  WRANGLER_REGISTRY_PATH: join(scratch, 'wrangler-registry'),
}

async function outputOf(running) {
  await until(() => running.code !== undefined, running)
  assert.equal(running.code, 0, `${running.commands} failed:\n${running.output}`)
  return running.output
}

/** For a program that calls its own server and ends. */
const prints =
  (pattern) =>
  async ({ start }) =>
    assert.match(await outputOf(start('npm start')), pattern)

/** For an API that keeps running, and that the README calls with the `epop` command. */
async function answersOrders({ start, readme, blocks }, command = 'npm start') {
  const servers = [start(command), start(/`(npx epop dev-issuer.*?)`/.exec(readme)[1])]
  for (const server of servers) await until(() => / (at|on) \S*http:/.test(server.output), server)
  assert.match(await outputOf(start(blocks[1])), /^HTTP\/1.1 200 [\s\S]*"orders":\[\]/m)
  const unsigned = await fetch(/request -i (\S+)/.exec(readme)[1])
  assert.equal(unsigned.status, 401)
  return servers[0]
}

/** Also follows the `epop` command's advice for finding out why a Worker refuses. */
async function answersOrdersOnWorkers(copy) {
  const server = await answersOrders(copy, 'npm start -- --var DEBUG:epop')
  await until(() => server.output.includes('epop: 401 '), server)
}

async function logsInFromChromium({ start }) {
  const OPEN = /Open (\S+) .* password (\S+)\n/
  const server = start('npm start')
  await until(() => OPEN.test(server.output), server)
  const [, url, password] = OPEN.exec(server.output)
  const { hasChromium, launchChromium } = await import('../support/chromium.ts')
  if (!hasChromium) return assert.equal((await fetch(`${url}/app.js`)).status, 200)
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    page.setDefaultTimeout(120_000)
    await page.goto(url)
    assert.equal(await logIn(page, 'DPoP', password), 'Logged in')
    await page.reload()
    assert.match(await press(page, 'Call the API'), /^GET \/orders: 200 /)
  } finally {
    await browser.close()
  }
}

const CHECKS = {
  workers: answersOrdersOnWorkers,
  browser: logsInFromChromium,
  nestjs: answersOrders,
  express: answersOrders,
  fastify: answersOrders,
  hono: answersOrders,
  koa: answersOrders,
  mcp: prints(/calls whoami: .*test-user through test-client/),
  moqt: prints(/subscriber: stage frame \d+/),
  'password-login': prints(/her key: 200 /),
  payments: prints(/payment again: 200 /),
}

/** Returns a `PATH` with the Node that the example needs. */
async function pathFor(folder) {
  const [needed] = /\d+/.exec(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).engines.node)
  if (Number.parseInt(process.versions.node, 10) >= Number(needed)) return env.PATH
  const home = (await run(ROOT, 'bash', 'scripts/fetch-node.sh', needed)).trim()
  return [join(home, 'bin'), env.PATH].join(delimiter)
}

async function runCopy(name, tarball) {
  assert(Object.hasOwn(CHECKS, name), `Add a check for examples/${name} to test/install/examples.ts`)
  const folder = join(scratch, `example-${name}`)
  mkdirSync(folder)
  await run(folder, 'tar', '-xzf', tarball, '--strip-components=3', `package/examples/${name}`)
  const [issuerPort, apiPort] = await freePorts(2)
  for (const file of readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile())) {
    const path = join(folder, file.name)
    const text = readFileSync(path, 'utf8')
    writeFileSync(path, text.replace(/\b9400\b/g, issuerPort).replace(/\b3000\b/g, apiPort))
  }
  const readme = readFileSync(join(folder, 'README.md'), 'utf8')
  const blocks = [...readme.matchAll(/^```sh\n([\s\S]*?)^```$/gm)].map(([, commands]) => commands)
  assert.equal(blocks[0], INSTALL)

  const settings = { ...SETTINGS, PATH: await pathFor(folder) }
  const terminals = []
  function start(commands) {
    // `npx` would find the same file, half a second later.
    terminals.push(terminal(commands.replaceAll('npx epop', 'node_modules/.bin/epop'), folder, settings))
    return terminals.at(-1)
  }
  const stopAll = () => terminals.splice(0).map(({ stop }) => stop())
  process.once('exit', stopAll)
  try {
    // This stands in for `npm pack`, which the project for package managers runs.
    copyFileSync(tarball, join(folder, 'epop-packed.tgz'))
    await outputOf(start('npm install ./epop-*.tgz'))
    await CHECKS[name]({ start, readme, blocks })
  } finally {
    process.off('exit', stopAll)
    stopAll()
  }
}

/** Returns one project for each folder in examples/, so that a folder without a check fails. */
export function examples(tarball) {
  const folders = readdirSync(join(ROOT, 'examples'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !['node_modules', ...TESTED_ELSEWHERE].includes(entry.name))
    .map(({ name }) => name)
  return Object.fromEntries(
    [...new Set([...Object.keys(CHECKS), ...folders])].map((name) => [
      `example-${name}`,
      () => check(`a copy of examples/${name} runs as its README says`, () => runCopy(name, tarball)),
    ]),
  )
}
