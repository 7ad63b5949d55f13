import { testNest } from '../nestjs/suite.ts'

await testNest(import.meta.url)
