import { packageBuild } from '../../tsdown.package.ts'

export default { ...packageBuild({ bin: 'src/bin.ts' }), dts: false }
