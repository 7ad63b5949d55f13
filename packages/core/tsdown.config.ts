import { packageBuild } from '../../tsdown.package.ts'

export default packageBuild({
  index: 'src/index.ts',
  internal: 'src/internal.ts',
  'crypto-node': 'src/crypto/node.ts',
  'crypto-web': 'src/crypto/web.ts',
})
