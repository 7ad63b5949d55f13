import { packageBuild } from '../../tsdown.package.ts'

export default packageBuild({ index: 'src/index.ts', oauth: 'src/oauth/index.ts' })
