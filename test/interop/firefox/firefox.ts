import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { listen } from '../../support/http.ts'

const executable = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => [join(folder, 'firefox-esr'), join(folder, 'firefox')])
  .find((file) => existsSync(file))
if (!executable) {
  if (process.env.CI === 'true') throw new Error('firefox-esr is not installed, and CI=true needs it')
  console.warn('firefox-esr is not installed: skipping the Firefox tests')
}

export const hasFirefox = executable !== undefined

const DISABLED_FEATURES = [
  'app.normandy.enabled',
  'app.shield.optoutstudies.enabled',
  'app.update.auto',
  'browser.aboutwelcome.enabled',
  'browser.discovery.enabled',
  'browser.newtab.preload',
  'browser.newtabpage.enabled',
  'browser.preonboarding.enabled',
  'browser.region.update.enabled',
  'browser.safebrowsing.blockedURIs.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'browser.search.update',
  'browser.shell.checkDefaultBrowser',
  'browser.topsites.contile.enabled',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'datareporting.usage.uploadEnabled',
  'dom.push.connection.enabled',
  'extensions.blocklist.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.systemAddon.update.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'network.prefetch-next',
  'network.proxy.allow_bypass',
  'network.proxy.failover_direct',
  'toolkit.telemetry.enabled',
  'toolkit.telemetry.unified',
]

function preferences(proxyPort) {
  return {
    ...Object.fromEntries(DISABLED_FEATURES.map((name) => [name, false])),
    'app.update.disabledForTesting': true,
    'browser.region.network.url': '',
    'browser.startup.homepage_override.mstone': 'ignore',
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    // Whatever the preferences above miss goes to our own proxy, which drops it. Loopback is never proxied.
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
  }
}

/** Opens one page in a headless Firefox with a fresh profile. `exited` rejects if Firefox stops by itself. */
export async function openInFirefox(url) {
  const proxy = await listen((req) => req.socket.destroy())
  const profile = await mkdtemp(join(tmpdir(), 'epop-firefox-'))
  const lines = Object.entries(preferences(proxy.port)).map(
    ([name, value]) => `user_pref(${JSON.stringify(name)}, ${JSON.stringify(value)});\n`,
  )
  await writeFile(join(profile, 'user.js'), lines.join(''))
  const firefox = spawn(executable, ['--headless', '--no-remote', '--profile', profile, url], {
    env: { PATH: process.env.PATH, HOME: profile, MOZ_CRASHREPORTER_DISABLE: '1' },
    stdio: 'ignore',
  })
  const exit = once(firefox, 'exit')
  const exited = exit.then(([code]) => Promise.reject(new Error(`Firefox exited with ${code}`)))
  exited.catch(() => {})
  async function close() {
    firefox.kill()
    await exit
    await proxy.close()
    await rm(profile, { recursive: true, force: true, maxRetries: 10 })
  }
  return { exited, close }
}
