// Writes, builds and starts a Next.js app, with the built packages in its node_modules.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { listen } from '../../support/http.ts'
import { API } from '../../support/signer.ts'

const here = fileURLToPath(new URL('.', import.meta.url))
const root = join(here, '../../..')

/** The files of docs/fetch.md, each named by its first line. */
function documentedFiles(issuer, publicUrl) {
  const page = readFileSync(join(root, 'docs/fetch.md'), 'utf8')
    .replaceAll('http://127.0.0.1:9400', issuer)
    .replace("publicUrl: 'http://127.0.0.1:3000'", `publicUrl: '${publicUrl}'`)
    .replaceAll('http://127.0.0.1:3000', API)
    .replaceAll("'epop/", "'@epop/")
  const blocks = page.matchAll(/^```js\n\/\/ ((?:lib|app)\/\S+)\n([\s\S]*?)^```$/gm)
  return Object.fromEntries([...blocks].map(([, path, code]) => [path, code]))
}

/** Each runtime gets routes that pick a handler by the `x-case` header. With a POST, Next.js 14 would cache no fetch. */
const route = (runtime, path) => `
  import { handlers } from '${'../'.repeat(path.split('/').length + 1)}lib/cases.js'
  export const runtime = '${runtime}'
  export const dynamic = 'force-dynamic'
  export const GET = (request, context) => handlers[request.headers.get('x-case') ?? 'plain'](request, context)
  ${path.startsWith('shop') ? 'export const POST = GET' : ''}`

function filesOf({ next, basePath, middleware, issuer, backend }) {
  const publicUrl = API + basePath
  const options = JSON.stringify({ issuer, audience: API, publicUrl, strictTokens: true })
  const files = {
    ...documentedFiles(issuer, publicUrl),
    'package.json': '{ "private": true }',
    'next.config.mjs': `export default ${JSON.stringify({
      basePath,
      ...(next === 'next' && { outputFileTracingRoot: here }),
      experimental: { cpus: 1 },
    })}`,
    'lib/settings.js': `export const options = ${options}\nexport const backend = '${backend}'`,
    'lib/cases.js': readFileSync(join(here, 'cases.js'), 'utf8'),
    // Without `dynamic`, Next.js 14 renders a route at build time unless it reads the request.
    'app/observed/route.js': `export { observed as GET } from '../../lib/cases.js'`,
    [middleware]: `
      import { NextResponse } from 'next/server'
      import { shared } from './lib/cases.js'
      export default shared.middleware({ except: ['/both/public'] }, () => NextResponse.next())
      export const config = { matcher: '/both/:path*' }`,
    'app/both/public/route.js': `export const POST = () => new Response()`,
  }
  // A route that starts with the base path's own name shows whether that is removed once too often.
  for (const runtime of ['nodejs', 'edge'])
    for (const path of [`${runtime}/[...id]`, `shop/${runtime}/[...id]`, `both/${runtime}`])
      files[`app/${path}/route.js`] = route(runtime, path)
  return files
}

/** Next.js checks the signature of each route's exports when it builds. */
const TYPED_ROUTE = `
  import { type Auth, createAuth } from '@epop/fetch'
  import type { NextRequest } from 'next/server'
  const auth = createAuth({ issuer: '${API}', audience: '${API}', publicUrl: '${API}', strictTokens: true })
  const show = (caller: Auth) => Response.json(caller.payload)
  export const GET = auth.protect((_request, caller) => show(caller))
  export const PUT = auth.protect(
    { scope: (request: NextRequest) => request.nextUrl.pathname },
    async (_request: NextRequest, caller, _context: { params: Promise<{ id: string }> }) => show(caller),
  )
  // @ts-expect-error
  export const POST = auth.protect({ optional: true }, (_request, caller) => show(caller))
  // @ts-expect-error
  export const PATCH = auth.protect({ except: ['/a'], authorize: (caller) => !!caller }, (_request, caller) => show(caller))
  export const DELETE = auth.observe({ scope: 'a' }, (request) => new Response(request.url))
  export const HEAD = auth.metadata()`

export async function startApp(app) {
  const folder = join(here, '.apps', `${app.next}${app.basePath.replace('/', '-')}`)
  rmSync(folder, { recursive: true, force: true })
  const files = filesOf(app)
  if (app.checksTypes) {
    files['app/typed/[id]/route.ts'] = TYPED_ROUTE
    files['tsconfig.json'] = '{ "compilerOptions": { "strict": true, "skipLibCheck": true, "types": [] } }'
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  const modules = join(folder, 'node_modules')
  for (const name of ['core', 'fetch'])
    for (const part of ['package.json', 'dist'])
      cpSync(join(root, 'packages', name, part), join(modules, '@epop', name, part), { recursive: true })
  cpSync(realpathSync(join(root, 'packages/core/node_modules/jose')), join(modules, 'jose'), {
    recursive: true,
  })
  symlinkSync(realpathSync(join(here, 'node_modules', app.next)), join(modules, 'next'))

  const next = join(modules, 'next/dist/bin/next')
  // Vitest's variables would make Next.js and epop behave as under test.
  const env = { PATH: process.env.PATH, NEXT_TELEMETRY_DISABLED: '1', NEXT_IGNORE_INCORRECT_LOCKFILE: '1' }
  const built = await promisify(execFile)(process.execPath, [next, 'build'], { cwd: folder, env }).catch(
    (error) => {
      throw new Error(`next build failed:\n${error.stdout}${error.stderr}`)
    },
  )

  const { port, close } = await listen()
  await close()
  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', port], { cwd: folder, env })
  const exited = once(server, 'exit')
  let output = ''
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (data) => {
        output += data
        if (output.includes('Ready in')) resolve()
      })
    }
    exited.then(() => reject(new Error(`next start failed:\n${output}`)))
  })
  return {
    port,
    buildOutput: built.stdout + built.stderr,
    async stop() {
      server.kill('SIGKILL')
      await exited
    },
  }
}
