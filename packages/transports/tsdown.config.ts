import { packageBuild } from '../../tsdown.package.ts'

const protocols = ['grpc', 'kafka', 'mcp', 'mqtt', 'sasl']

export default packageBuild(Object.fromEntries(protocols.map((name) => [name, `src/${name}/index.ts`])))
