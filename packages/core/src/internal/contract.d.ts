export { type ContractCase, type ContractOptions, replayStoreContract } from '../replay/contract.ts';
