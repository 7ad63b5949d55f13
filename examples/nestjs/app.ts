import { Controller, type DynamicModule, Get, Post } from '@nestjs/common'
import type { VerifierOptions } from 'epop'
import { type Auth, Caller, EpopModule, Protect, Public } from 'epop/nestjs'

@Controller()
class ShopController {
  @Get('health')
  @Public()
  health() {
    return 'ok'
  }

  @Get('orders')
  @Protect({ scope: 'orders:read' })
  orders(@Caller() auth: Auth) {
    return { client: auth.clientId, scheme: auth.scheme, orders: [] }
  }

  // The envelope must be under ten seconds old and name this payment's idempotency key.
  @Post('payments')
  @Protect({
    scope: 'payments:write',
    maxAge: 10,
    rctx: { id: (request) => request.headers['idempotency-key']?.toString() },
  })
  pay(@Caller() auth: Auth) {
    return { id: auth.proof?.rctx?.id }
  }
}

class AppModule {}

export function createModule(options: VerifierOptions): DynamicModule {
  return {
    module: AppModule,
    imports: [EpopModule.forRoot({ strictTokens: true, ...options })],
    controllers: [ShopController],
  }
}
