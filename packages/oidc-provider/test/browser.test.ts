import { expect, onTestFinished, test } from 'vitest'
import { startServers } from '../../../examples/browser/servers.ts'
import { hasChromium, launchChromium } from '../../../test/support/chromium.ts'

test.skipIf(!hasChromium)(
  'the browser example logs in and calls the API across origins with a non-extractable key',
  { timeout: 120_000 },
  async () => {
    const { url, servers } = await startServers()
    onTestFinished(() => {
      for (const server of servers) server.close().closeAllConnections()
    })
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ viewport: { width: 900, height: 520 } })
    const [errors, origins] = [[], new Set()]
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('request', (request) => origins.add(new URL(request.url()).origin))

    let lines = 0
    const press = async (name) => {
      await page.getByRole('button', { name }).click()
      return page.locator('#log li').nth(lines++).textContent()
    }
    const shownKey = async () => /^(\S+) \(non-extractable\)$/.exec(await page.textContent('#key'))[1]
    const answerFor = (key) => `GET /orders: 200 {"scheme":"EPOP","key":"${key}"}`

    await page.goto(url)
    await page.getByRole('button', { name: 'Log in' }).click()
    expect(await press('Continue as demo-user')).toBe('Logged in')
    expect([page.url(), await page.textContent('#user')]).toEqual([`${url}/`, 'demo-user'])
    const first = await shownKey()
    expect(await press('Call the API')).toBe(answerFor(first))
    expect(await press('Rotate the key')).toBe('Rotated the key')
    expect(await shownKey()).not.toBe(first)
    expect(await press('Call the API')).toBe(answerFor(await shownKey()))
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })

    const stored = await page.evaluate(
      'indexedDB.databases().then((all) => all.length + localStorage.length + sessionStorage.length)',
    )
    expect(await press('Log out')).toBe('Revoked the tokens')
    expect({ stored, errors, origins: origins.size }).toEqual({ stored: 0, errors: [], origins: 3 })
  },
)
