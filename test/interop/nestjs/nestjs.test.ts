import { testNest } from './suite.ts'

await testNest(import.meta.url)
