// An application with real decorators. The test bundles it, so that it loads the suite's own Nest.
import { type Auth, Caller, EPOP_VERIFIER, EpopModule, Protect, Public } from '@epop/nestjs'
import { ApolloDriver } from '@nestjs/apollo'
import { Controller, Get } from '@nestjs/common'
import { Field, GraphQLModule, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql'
import { MessagePattern } from '@nestjs/microservices'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { WsAdapter } from '@nestjs/platform-ws'
import { Test } from '@nestjs/testing'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'

export { createVerifier } from '@epop/core'
export * as subgraph from './subgraph.ts'

@Controller('orders')
class OrdersController {
  @Get()
  @Protect({ scope: 'orders:read' })
  list(@Caller() auth: Auth) {
    return auth.payload.sub
  }
}

@ObjectType()
class Account {
  @Field(() => String) name
}

@Resolver(() => Account)
class AccountResolver {
  @Query(() => String)
  @Public()
  hello() {
    return 'hello'
  }

  @Query(() => Account, { nullable: true })
  me(@Caller() auth: Auth) {
    return { name: auth.payload.sub }
  }

  @Query(() => String, { nullable: true })
  @Protect({ scope: 'orders:read' })
  orders() {
    return 'none'
  }

  @ResolveField(() => String, { nullable: true })
  @Protect({ scope: 'admin' })
  notes() {
    return 'private'
  }
}

@WebSocketGateway({ path: '/live' })
class LiveGateway {
  @SubscribeMessage('open')
  @Public()
  open() {
    return { event: 'open' }
  }
}

@WebSocketGateway({ path: '/unmarked' })
export class UnmarkedGateway {
  @SubscribeMessage('say')
  say() {}
}

@WebSocketGateway({ path: '/protected' })
export class ProtectedGateway {
  @SubscribeMessage('say')
  @Protect()
  say() {}
}

@WebSocketGateway({ path: '/connection' })
export class ConnectionGateway {
  @Protect()
  handleConnection() {}
}

@Protect()
@WebSocketGateway({ path: '/broadcast' })
export class BroadcastGateway {}

@Controller()
export class UnmarkedService {
  @MessagePattern('sum')
  sum() {}
}

export async function start(platform, verifier, logger, changes = {}) {
  const { fieldResolverEnhancers = ['guards'], controllers = [], providers = [] } = changes
  const module = await Test.createTestingModule({
    imports: [
      // Options that would not start: the override must replace them.
      EpopModule.forRoot({}),
      GraphQLModule.forRoot({
        driver: ApolloDriver,
        autoSchemaFile: true,
        fieldResolverEnhancers,
        preserveHttpStatusForExecutionErrors: false,
      }),
    ],
    controllers: [OrdersController, ...controllers],
    providers: [AccountResolver, LiveGateway, ...providers],
  })
    .overrideProvider(EPOP_VERIFIER)
    .useValue(verifier)
    .compile()
  const adapter = platform === 'Fastify' ? new FastifyAdapter() : new ExpressAdapter()
  const app = module.createNestApplication(adapter, { logger, forceCloseConnections: true })
  await app.useWebSocketAdapter(new WsAdapter(app)).listen(0, '127.0.0.1')
  return app
}

/** Creates an application and calls no lifecycle hook, as one does that only starts its microservices. */
export const createOnly = (verifier, controllers) =>
  Test.createTestingModule({ imports: [EpopModule.forRoot(verifier)], controllers }).compile()
