import { packageBuild } from '../../tsdown.package.ts'

export default packageBuild({
  index: 'src/index.ts',
  'internal/crypto': 'src/internal/crypto.ts',
  'internal/formats': 'src/internal/formats.ts',
  'internal/options': 'src/internal/options.ts',
  'internal/steps': 'src/internal/steps.ts',
  'internal/util': 'src/internal/util.ts',
  'internal/wire': 'src/internal/wire.ts',
  'crypto-node': 'src/crypto/node.ts',
  'crypto-web': 'src/crypto/web.ts',
})
