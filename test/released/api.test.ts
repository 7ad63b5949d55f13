// 0.1/api and 0.2/api hold each api.txt of those releases, byte for byte.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, ROOT } from '../../scripts/packaging/workspace.ts'
import { asModule, breaksOf } from './breaks.ts'

// An api.txt does not say where the names that it borrows come from.
const from = (name, names) => `import type { ${names} } from '../../${name}/src/released.ts'\n`
const passOn = (name, names) => `export { ${names} } from '../../${name}/src/released.ts'\n`
const ADAPTER =
  from('core', 'AdapterOptions, Auth, AuthSource, Rule, Verifier') +
  passOn('core', 'Auth, AuthError, NO_ID, Rule')
const IMPORTS_0_1 = {
  core: `import type { JSONWebKeySet, JWK } from 'jose'`,
  client: `${from('core', 'Actx, Algorithm, PublicJwk, Rctx')}
    import type * as oauth from 'oauth4webapi'
    import type { UserInfoResponse } from 'oauth4webapi'
    export { ClientSecretJwt, ClientSecretPost, PrivateKeyJwt, ResponseBodyError } from 'oauth4webapi'
    type JsonObject = Record<string, unknown>`,
  cwt: from('core', 'AccessToken, Actx, Awaitable, ContextType, ProofFormat, Reason, TokenFormat, TokenUse'),
  express: `${ADAPTER} import type { NextFunction, Request, Response } from 'express'`,
  hono: `${ADAPTER} import type { Context, MiddlewareHandler } from 'hono'`,
  koa: `${ADAPTER} import type { Context, Middleware } from 'koa'`,
  moqt:
    from('core', 'ProofOptions, Reason') +
    from('cwt', 'CatClaims, CatOptions, Connection, LabelMap, Labels, MintOptions'),
  'oidc-provider': `${from('core', 'Awaitable, ProofOptions, Reason')}
    import type { AccessToken, Client, Grant, default as Provider, RefreshToken } from 'oidc-provider'`,
  redis: `${from('core', 'ReplayStore')} import type { Cluster, Redis } from 'ioredis'`,
  testing: `${from('core', 'Scheme') + from('client', 'Client')} import type { JSONWebKeySet } from 'jose'`,
  transports: `${from('core', 'Auth, Awaitable, EnvelopeContext, Reason, Result, Rule, StrictRule, Verifier')}
    ${from('client', 'Client as HttpClient, CnonceParameters')}
    import type { Interceptor, Metadata, ServerInterceptor } from '@grpc/grpc-js'
    import type { EachMessageHandler, EachMessagePayload, KafkaMessage, Mechanism, Message, TopicMessages } from 'kafkajs'`,
}
const IMPORTS_0_2 = {
  ...IMPORTS_0_1,
  fastify: `${ADAPTER} import type { FastifyRequest, RawServerBase, RouteGenericInterface } from 'fastify'`,
  hono: `${ADAPTER} import type { Context, Env, MiddlewareHandler } from 'hono'`,
  moqt: IMPORTS_0_1.moqt + from('core', 'VerifierOptions'),
  nestjs: `${ADAPTER} ${from('core', 'Adapter, VerifierOptions')}
    import type { DynamicModule, ExecutionContext, FactoryProvider, ModuleMetadata } from '@nestjs/common'
    import type { DiscoveryService, HttpAdapterHost } from '@nestjs/core'`,
  transports: `${from('core', 'Auth, Awaitable, EnvelopeContext, Reason, Result, Rule, StrictRule, Verifier')}
    ${from('client', 'Client as HttpClient, CnonceParameters, Credentials')}
    import type { Interceptor, Metadata, ServerInterceptor } from '@grpc/grpc-js'`,
  workers: from('core', 'ReplayStore'),
}
const IMPORTS = { '0.1': IMPORTS_0_1, '0.2': IMPORTS_0_2 }
// In the transports' api.txt, two names each stand for two types.
const toldApart = (api) =>
  api.replaceAll('MqttClient<', 'Publisher<').replace('Pick<Client,', 'Pick<HttpClient,')

// The build declares these for users without the DOM's types. The source takes them from the DOM.
const DOM_TYPES = /^type (CryptoKey|CryptoKeyPair|JsonWebKey|RequestInfo) = (\{\n[\s\S]*?^\}|.*);\n/gm

const releases = Object.entries(IMPORTS).map(([version, importsOf]) => ({
  version,
  modules: readdirSync(join(ROOT, `test/released/${version}/api`)).map((fileName) => {
    const name = basename(fileName, '.txt')
    const api = readFileSync(join(ROOT, `test/released/${version}/api/${fileName}`), 'utf8')
    const imports = importsOf[name].replaceAll('/released.ts', `/released-${version}.ts`)
    // Beside today's source, it finds the same libraries.
    return {
      api,
      file: join(ROOT, `packages/${name}/src/released-${version}.ts`),
      text: `${imports}\n${asModule(toldApart(api).replace(DOM_TYPES, ''))}`,
    }
  }),
}))
const modules = releases.flatMap((release) => release.modules)
const sources = new Map(
  packages.flatMap(({ entries }) => entries.map((each) => [each.specifier, join(ROOT, each.source)])),
)
// These have gained a type parameter since 0.1, whose default is what a program of that release gets.
const kafka = {
  file: join(ROOT, 'packages/transports/src/kafka/defaults.ts'),
  text: `import * as today from './index.ts'
    export * from './index.ts'
    export const protectRecords = today.protectRecords<today.RecordPayload>
    export type ProtectRecordsOptions = today.ProtectRecordsOptions
    export type RecordContext = today.RecordContext`,
}
const sourceOf = (version, specifier) =>
  version === '0.1' && specifier === '@epop/transports/kafka' ? kafka.file : sources.get(specifier)
const userPrograms = ['program.ts', 'program-0.2.ts'].map((name) => join(ROOT, 'test/released', name))

const { options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8')),
  ts.sys,
  ROOT,
)
Object.assign(options, {
  noUnusedLocals: false,
  verbatimModuleSyntax: false,
  typeRoots: [join(ROOT, 'node_modules/@types')],
})
for (const name of ['express', 'oidc-provider'])
  options.paths[name] = [`./packages/${name}/node_modules/@types/${name}/index.d.ts`]
const host = ts.createCompilerHost(options)
const textOf = (path) => [...modules, kafka].find(({ file }) => file === path)?.text
host.readFile = (path) => textOf(path) ?? ts.sys.readFile(path)
host.fileExists = (path) => textOf(path) !== undefined || ts.sys.fileExists(path)
const oldFiles = [...modules.map(({ file }) => file), ...userPrograms]
const released = [...sources].filter(([name]) =>
  modules.some(({ api }) => api.includes(`// ${name} exports`)),
)
const program = ts.createProgram(
  [...oldFiles, kafka.file, ...released.map(([, file]) => file)],
  options,
  host,
)

test('the released declarations, and a program written against them, compile', { timeout: 150_000 }, () => {
  const errors = oldFiles
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
  expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([])
})

test.each(releases)('every line of the api.txt files of $version holds', { timeout: 150_000 }, (release) => {
  expect(breaksOf(program, release.modules, (specifier) => sourceOf(release.version, specifier))).toEqual([])
})
