// `pnpm bench [part...] [--chart file.svg]` prints Markdown. It measures, and fails only on a wrong verdict.
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { bindReport } from './bind.ts'
import { catReport } from './cat.ts'
import { chart } from './chart.ts'
import { clientsReport } from './clients.ts'
import { startIssuer } from './fixtures.ts'
import { gatewayReport, httpReport } from './http.ts'
import { memoryStoreReport } from './memory-store.ts'
import { postgresReport } from './postgres-store.ts'
import { redisReport } from './redis-store.ts'
import { residentReport } from './resident.ts'
import { runtimesReport } from './runtimes.ts'
import { sizesReport } from './sizes.ts'
import { smallHeapReport } from './small-heap.ts'
import { startupReport } from './startup.ts'
import { tuningReport } from './tuning.ts'
import { refusalReport, verifyReport } from './verify.ts'

const { values, positionals } = parseArgs({ options: { chart: { type: 'string' } }, allowPositionals: true })
const issuer = await startIssuer()

const PARTS: Record<string, () => Promise<string>> = {
  async verify() {
    const report = await verifyReport(issuer)
    if (values.chart) writeFileSync(values.chart, chart(report.cases))
    return report.markdown
  },
  runtimes: () => runtimesReport(issuer),
  clients: () => clientsReport(issuer),
  resident: () => residentReport(issuer),
  heap: smallHeapReport,
  startup: startupReport,
  refusals: () => refusalReport(issuer),
  tuning: () => tuningReport(issuer),
  http: () => httpReport(issuer),
  gateway: () => gatewayReport(issuer),
  bind: () => bindReport(issuer),
  redis: redisReport,
  postgres: postgresReport,
  memory: memoryStoreReport,
  sizes: sizesReport,
  cat: catReport,
}

const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name))
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`)
for (const [name, run] of Object.entries(PARTS)) {
  if (positionals.length === 0 || positionals.includes(name)) console.log(`\n## ${name}\n\n${await run()}`)
}
process.exit()
