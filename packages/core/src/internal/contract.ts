// The test cases for a replay store, which `epop/testing` and `epop/redis/contract` export.

export { type ContractCase, type ContractOptions, replayStoreContract } from '../replay/contract.ts'
