import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './workspace.ts'

/** Fails the script if the file does not hold `text`, and says `advice`. With `--update` it writes the file. */
export function keepCurrent(path: string, text: string, advice: string): void {
  const file = join(ROOT, path)
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  if (process.argv.includes('--update')) writeFileSync(file, text)
  else {
    console.error(`${path} is out of date. ${advice}`)
    process.exitCode = 1
  }
}
