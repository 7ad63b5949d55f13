import { packageBuild } from '../../tsdown.package.ts'

export default packageBuild({ index: 'src/index.ts', contract: 'src/contract.ts' })
