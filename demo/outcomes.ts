import type { Apis } from './apis.ts'

/** What really happened to one request, and whether that was right. */
export interface Outcome {
  request: string
  app: string
  result: string
  isRight: boolean
}

/** Holds a response against what should happen: `200`, say, or `401 replayed`. */
export async function outcomeOf(
  request: string,
  app: string,
  expected: string,
  response: Response,
  apis: Apis,
): Promise<Outcome> {
  await response.arrayBuffer()
  const result = response.ok ? String(response.status) : `${response.status} ${apis.lastReason()}`
  return { request, app, result, isRight: result === expected }
}

export function formatTable(outcomes: readonly Outcome[]): string {
  const rows = [
    ['Request', 'App', 'Status and logged reason', ''],
    ...outcomes.map(({ request, app, result, isRight }) => [request, app, result, isRight ? 'ok' : 'WRONG']),
  ]
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join('  '))
  lines.splice(1, 0, '-'.repeat(lines[0]?.length ?? 0))
  return lines.map((line) => line.trimEnd()).join('\n')
}
