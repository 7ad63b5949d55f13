import { packageBuild } from '../../tsdown.package.ts'

export default packageBuild()
