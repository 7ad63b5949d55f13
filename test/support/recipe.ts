// Runs the docs' own code blocks, against an issuer on loopback.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createTestIssuer } from '@epop/testing'
import ts from 'typescript'
import { onTestFinished } from 'vitest'
import { listen, sendJson } from './http.ts'

const AsyncFunction = (async () => {}).constructor

/** A test issuer that serves its metadata and keys. */
export async function serveIssuer(audience) {
  const site = await listen()
  const issuer = await createTestIssuer({ issuer: site.url, audience, now: () => Date.now() })
  const metadata = { issuer: site.url, jwks_uri: `${site.url}/jwks` }
  site.handler = (req, res) => sendJson(res, req.url === '/jwks' ? issuer.options.jwks : metadata)
  return { ...issuer, url: site.url, close: site.close }
}

/** The first block of that language under a page's heading, with each key of `replacements` replaced. */
export function blockOf(page, heading, replacements = {}, language = 'ts') {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8')
  const code = text.split(`# ${heading}\n`)[1]?.split(`\n\`\`\`${language}\n`)[1]?.split(/^```$/m)[0]
  if (!code) throw new Error(`${page} has no ${language} block under "${heading}"`)
  return Object.entries(replacements).reduce((all, [from, to]) => all.replaceAll(from, to), code)
}

function load(name) {
  // Vite would pick another build of graphql than Node gives to Yoga, whose `instanceof` checks would then fail.
  if (name === 'graphql') return createRequire(import.meta.url)(name)
  return import(name.replace(/^epop$/, '@epop/core').replace(/^epop\//, '@epop/'))
}

async function run(code, declared, results) {
  const modules = {}
  for (const { fileName } of ts.preProcessFile(code).importedFiles) {
    modules[fileName] = { __esModule: true, ...(await load(fileName)) }
  }
  const script = ts.transpile(code, {
    module: 'commonjs',
    target: 'es2022',
    esModuleInterop: true,
    experimentalDecorators: true,
  })
  const scope = { exports: {}, require: (name) => modules[name], ...declared }
  const body = `${script}\nreturn { ...exports, ${results} }`
  return new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope))
}

/** Runs a block, and gives its exports and the variables named in `results`. */
export const runBlock = (code, ...results) => run(code, {}, results)

/** Runs the block under a heading, and gives its exports. `declared` has what it `declare`s. */
export function runRecipe(page, heading, replacements, declared = {}) {
  // A replacement that misses would leave the block calling a host that is not the test's.
  const missed = Object.keys(replacements).find((from) => !blockOf(page, heading).includes(from))
  if (missed) throw new Error(`"${heading}" in ${page} does not hold ${missed}`)
  return run(blockOf(page, heading, replacements), declared, [])
}

/**
 * Runs a recipe that listens on 3000, with its hosts and port moved to loopback, until the test ends.
 * `closable` names its variable that has a `close` method.
 */
export async function serveRecipe(page, heading, closable, more = {}) {
  const { port, url, close } = await listen()
  const issuer = await serveIssuer(url)
  onTestFinished(issuer.close)
  await close()
  const replacements = {
    ...more,
    'https://login.example.com': issuer.url,
    's://api.example.com': `://127.0.0.1:${port}`,
    'listen(3000)': `listen(${port}, '127.0.0.1')`,
    'port: 3000': `port: ${port}, host: '127.0.0.1'`,
  }
  const { [closable]: running } = await runBlock(blockOf(page, heading, replacements), closable)
  onTestFinished(() => void running.close())
  if (running.listening === false) await once(running, 'listening')
  return { url, issuer, replacements, running }
}
