// Federated subgraphs, and resolvers that Nest could call without their rules.
import { type Auth, Caller, EpopModule, Protect, Public } from '@epop/nestjs'
import { ApolloFederationDriver } from '@nestjs/apollo'
import { Injectable, Scope } from '@nestjs/common'
import {
  Directive,
  Field,
  GraphQLModule,
  ID,
  ObjectType,
  Parent,
  Query,
  ResolveField,
  ResolveReference,
  Resolver,
  Subscription,
} from '@nestjs/graphql'
import { MercuriusFederationDriver } from '@nestjs/mercurius'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'

export const BILLING = 'https://api.example.com/billing'
export const SHIPPING = 'https://api.example.com/shipping'

@ObjectType()
@Directive('@key(fields: "id")')
class User {
  @Field(() => ID) id
  @Field(() => String, { nullable: true }) seenBy
}

@ObjectType()
@Directive('@key(fields: "id")')
class Invoice {
  @Field(() => ID) id
}

@ObjectType()
@Directive('@key(fields: "id")')
class Product {
  @Field(() => ID) id
}

@Resolver()
class RootResolver {
  @Query(() => String, { nullable: true })
  plain() {
    return 'plain'
  }

  @Query(() => String, { nullable: true })
  @Protect({ resource: BILLING })
  billing() {
    return 'billing'
  }

  @Query(() => String, { nullable: true })
  @Protect({ resource: BILLING, scope: 'admin' })
  refunds() {
    return 'refunds'
  }

  @Query(() => String, { nullable: true })
  @Protect({ resource: SHIPPING })
  shipping() {
    return 'shipping'
  }
}

@Resolver(() => User)
export class UserResolver {
  @ResolveReference()
  reference(@Parent() { id }, @Caller() auth: Auth) {
    return { id, seenBy: auth?.payload.sub }
  }
}

@Resolver(() => Invoice)
export class InvoiceResolver {
  @ResolveReference()
  @Protect({ scope: 'admin' })
  reference({ id }) {
    return { id }
  }
}

/** Without a reference resolver, the parent of a field is whatever the client sent. */
@Resolver(() => Product)
export class ProductResolver {
  @ResolveField(() => String, { nullable: true })
  cost() {
    return 'private'
  }
}

@Resolver(() => User)
@Public()
export class PublicUserResolver {
  @ResolveReference()
  reference({ id }) {
    return { id }
  }
}

@Resolver()
export class AdminResolver {
  @Query(() => String, { nullable: true })
  @Protect({ scope: 'admin' })
  admin() {
    return 'admin'
  }
}

@Resolver()
@Injectable({ scope: Scope.REQUEST })
export class BindingResolver {
  constructor() {
    this.bound = this.bound.bind(this)
  }

  @Query(() => String, { nullable: true })
  @Protect({ scope: 'admin' })
  bound() {
    return 'bound'
  }
}

@Resolver()
export class EventResolver {
  @Subscription(() => String, { resolve: () => 'private' })
  events() {}
}

@Resolver()
export class TickResolver {
  @Subscription(() => String)
  async *ticks() {
    yield { ticks: 'private' }
  }
}

export async function start(driver, verifier, providers, graphql = {}) {
  const isApollo = driver === 'Apollo'
  const module = await Test.createTestingModule({
    imports: [
      ...(verifier ? [EpopModule.forRoot(verifier)] : []),
      GraphQLModule.forRoot({
        driver: isApollo ? ApolloFederationDriver : MercuriusFederationDriver,
        autoSchemaFile: { federation: 2 },
        buildSchemaOptions: { orphanedTypes: [User, Invoice, Product] },
        fieldResolverEnhancers: ['guards'],
        ...(isApollo && { preserveHttpStatusForExecutionErrors: false }),
        ...graphql,
      }),
    ],
    providers: verifier ? [RootResolver, ...providers] : providers,
  }).compile()
  const adapter = isApollo ? new ExpressAdapter() : new FastifyAdapter()
  const app = module.createNestApplication(adapter, { logger: false, forceCloseConnections: true })
  await app.listen(0, '127.0.0.1')
  return app
}
