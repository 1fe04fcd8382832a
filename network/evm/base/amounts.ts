// Gas and attoflow are `bigint`, which `Math` does not take.

export function smallest(...amounts: [bigint, ...bigint[]]): bigint {
  return amounts.reduce((least, amount) => (amount - least < 0n ? amount : least));
}

export function largest(...amounts: [bigint, ...bigint[]]): bigint {
  return amounts.reduce((most, amount) => (amount - most > 0n ? amount : most));
}
