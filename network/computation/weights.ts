// What one unit of each kind of computation weighs. The figures are those of FLIP 370, which mainnet has used since
// 2026-07-27. A kind that is not listed, such as reading through an array, is free.

/** A weight counts in these parts of a unit of computation, so that sums are exact. */
export const PARTS_PER_UNIT = 65_536;

export const weights = {
  AccountKeysCount: 103_486,
  AllocateSlabIndex: 36_924,
  AtreeArrayAppend: 12_291,
  AtreeArrayBatchConstruction: 830,
  AtreeArrayGet: 42_997,
  AtreeArrayInsert: 22_087,
  AtreeArrayPopIteration: 2_052,
  AtreeArraySet: 7_199,
  AtreeArraySingleSlabConstruction: 534,
  AtreeMapBatchConstruction: 8_289,
  AtreeMapConstruction: 12_342,
  AtreeMapGet: 35_646,
  AtreeMapHas: 46_122,
  AtreeMapReadIteration: 10_864,
  AtreeMapRemove: 20_860,
  AtreeMapSet: 26_932,
  BLSAggregatePublicKeys: 63_851_230,
  BLSAggregateSignatures: 45_031_044,
  BLSVerifyPOP: 9_888_886,
  BigIntParse: 1_102,
  CreateAccount: 15_751_197,
  CreateArrayValue: 20_072,
  CreateCompositeValue: 6_704,
  DestroyArrayValue: 155_788,
  DestroyDictionaryValue: 7_533,
  EVMDecodeABI: 399,
  EVMGasUsage: 7,
  EncodeEvent: 46_569,
  FunctionInvocation: 10_547,
  GenerateAccountLocalID: 249_708,
  GenerateUUID: 31_935,
  GetAccountAvailableBalance: 1_443_208,
  GetAccountBalance: 1_828_131,
  GetAccountContractNames: 135_863,
  GetStorageCapacity: 1_497_945,
  GetStorageUsed: 147_167,
  GetValue: 247,
  GraphemesIteration: 1_245,
  Hash: 20_801,
  Loop: 4_467,
  RLPDecoding: 1_791,
  SetValue: 30,
  Statement: 5_610,
  StringToLower: 24,
  UpdateAccountContractCode: 1_923_478,
  VerifySignature: 627_265,
  WordSliceOperation: 353,
};

export type Kind = keyof typeof weights;

/** How often each kind of work is done. */
export type Counts = { readonly [Each in Kind]?: number };

export function weigh(counts: Counts): number {
  const kinds = Object.keys(counts).filter((name): name is Kind => name in weights);
  return kinds.reduce((sum, kind) => sum + weights[kind] * (counts[kind] ?? 0), 0);
}
