export { type ContractCase, type ContractOptions, replayStoreContract } from '@epop/core/internal/contract';
