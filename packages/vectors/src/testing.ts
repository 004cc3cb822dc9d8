export { type ContractCheck, type DtypeFixture, dtypeContract } from './index.ts';
