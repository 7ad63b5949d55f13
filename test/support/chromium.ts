import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((file) => existsSync(file))
if (!executablePath) {
  if (process.env.CI === 'true') throw new Error('chromium is not installed, and CI=true needs it')
  console.warn('chromium is not installed: skipping the browser tests')
}

const args = [
  ...['--disable-gpu', '--disable-quic', '--no-first-run'],
  ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
]

export const hasChromium = executablePath !== undefined
export const launchChromium = () => chromium.launch({ executablePath, args })
