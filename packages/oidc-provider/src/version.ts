import { option } from '@epop/core/internal/options'
import manifest from 'oidc-provider/package.json' with { type: 'json' }

/** On another version the hooks in internals.ts might miss, and a check would then not run. */
export function checkVersion(): void {
  if (/^9\.16\.[1-9]\d*$/.test(manifest.version)) return
  option.wrong(
    'provider',
    `must come from oidc-provider 9.16.1 or a later 9.16, but ${manifest.version} is installed. Run: npm install oidc-provider@~9.16.1`,
  )
}
