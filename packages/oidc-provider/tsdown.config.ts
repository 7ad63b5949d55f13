import { packageBuild } from '../../tsdown.package.ts'

export default packageBuild({ index: 'src/index.ts', checks: 'src/checks/index.ts' })
