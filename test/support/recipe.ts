// Runs the docs' own code blocks, against an issuer on loopback.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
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

/** The first TypeScript block under a page's heading, with each key of `replacements` replaced. */
export function blockOf(page, heading, replacements = {}) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8')
  const [, section] = text.split(`# ${heading}\n`)
  const code = /^```ts\n([\s\S]*?)^```$/m.exec(section)?.[1]
  if (!code) throw new Error(`${page} has no block under "${heading}"`)
  return Object.entries(replacements).reduce((all, [from, to]) => all.replaceAll(from, to), code)
}

/** Runs a block, and gives its exports and the variables named in `results`. */
export async function runBlock(code, ...results) {
  const modules = {}
  for (const { fileName } of ts.preProcessFile(code).importedFiles) {
    const module = await import(fileName.replace(/^epop$/, '@epop/core').replace(/^epop\//, '@epop/'))
    modules[fileName] = { __esModule: true, ...module }
  }
  const script = ts.transpile(code, {
    module: 'commonjs',
    target: 'es2022',
    esModuleInterop: true,
    experimentalDecorators: true,
  })
  const run = new AsyncFunction('exports', 'require', `${script}\nreturn { ...exports, ${results} }`)
  return run({}, (name) => modules[name])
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
