import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { Rolldown } from 'tsdown'
import { inRounds, table } from './measure.ts'

const ROOT = join(import.meta.dirname, '..')
const PEER = 'express-oauth2-jwt-bearer'

/** The CPU time in milliseconds that a new process takes to import a module from `folder`. */
function importCost(specifier: string, folder: string): () => Promise<{ cpu: number }> {
  const program = `
    const start = process.cpuUsage()
    await import('${specifier}')
    const { user, system } = process.cpuUsage(start)
    console.log((user + system) / 1000)`
  return async () => {
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: folder })
    return { cpu: Number(output) }
  }
}

/** An entry point of the root package, bundled and minified for Workers, without the framework. */
async function bundleForWorkers(entry: string): Promise<string> {
  const bundle = await Rolldown.rolldown({
    input: join(ROOT, 'dist', `${entry}.js`),
    platform: 'browser',
    resolve: { conditionNames: ['workerd', 'worker', 'browser', 'import'] },
    external: /^hono(\/|$)/,
    tsconfig: false,
  })
  const { output } = await bundle.generate({ format: 'esm', minify: true, codeSplitting: false })
  return output[0].code
}

/** What a cold start costs: the import on Node, and the size of the bundle on Workers. */
export async function startupReport(): Promise<string> {
  const costs = await inRounds(
    {
      'epop/express': importCost('epop/express', ROOT),
      '@epop/express': importCost('@epop/express', import.meta.dirname),
      [PEER]: importCost(PEER, import.meta.dirname),
    },
    12,
  )
  const rows = Object.entries(costs).map(([name, { cpu }]) => [name, cpu, (cpu / costs[PEER].cpu).toFixed(2)])
  const code = Buffer.from(await bundleForWorkers('hono'))
  return [
    table(['Import', 'CPU, ms', 'Share of the peer'], rows),
    table(
      ['Bundled for Workers', 'Minified, KB', 'Gzipped, KB'],
      [['epop/hono', code.length / 1000, gzipSync(code).length / 1000]],
    ),
  ].join('\n\n')
}
