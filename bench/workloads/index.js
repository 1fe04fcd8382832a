import { deploy, source, value } from "./steps.js";

const recipient = value("Address", "0x0000000000000003");

const kernel = (id, size) => ({
  id,
  size,
  steps: [{ script: source(`kernels/${id}`), args: [value("Int", `${size}`)], repeat: 2 }],
});

const onMarket = (id, step) => ({
  id,
  steps: [
    deploy("market/Asset"),
    deploy("market/Market"),
    { transaction: source("market/set-up"), signers: ["0x02", "0x03"] },
    { ...step, repeat: 2000 },
  ],
});

/** Scripts that each stress one part of the language. */
export const kernels = [
  kernel("calls", 26),
  kernel("arrays", 20000),
  kernel("fixed-point", 50000),
  kernel("wide-integers", 50000),
  kernel("text", 30000),
  kernel("structs", 10000),
  kernel("resources", 100),
  kernel("dispatch", 50000),
];

/** So small that the way into and out of the chain is most of the work. */
export const calls = [
  onMarket("transfer", {
    transaction: source("market/transfer"),
    signers: ["0x02"],
    args: [value("UFix64", "1.25000000"), recipient],
  }),
  onMarket("mint", { transaction: source("market/mint"), args: [value("String", "Ace"), recipient] }),
  onMarket("query", { script: source("market/balance"), args: [recipient] }),
];

/** It needs the standard contracts, which a bare chain lacks. */
export const flowTransfer = {
  id: "transfer of FLOW",
  steps: [
    { transaction: source("small-test/transfer"), signers: ["0x01"], args: [value("UFix64", "0.01000000"), recipient] },
  ],
};

/** Written as real contracts are. */
export const applications = [
  {
    id: "exchange",
    steps: [
      deploy("exchange/Exchange"),
      {
        transaction: source("exchange/trade"),
        signers: ["0x01"],
        args: [value("UFix64", "250.00000000")],
        repeat: 500,
      },
    ],
  },
  {
    id: "marketplace",
    steps: [
      deploy("marketplace/Collectibles"),
      deploy("marketplace/Gallery"),
      { transaction: source("marketplace/set-up"), signers: ["0x02", "0x03"] },
      {
        transaction: source("marketplace/resell"),
        signers: ["0x02", "0x03"],
        args: [value("String", "indigo")],
        repeat: 500,
      },
    ],
  },
  {
    id: "voting",
    steps: [
      deploy("voting/Election"),
      { transaction: source("voting/register"), args: [value("UInt64", "10000")] },
      { script: source("voting/count"), repeat: 2 },
    ],
  },
  {
    id: "codec",
    steps: [deploy("codec/Codec"), { script: source("codec/encode"), args: [value("UInt64", "500")], repeat: 2 }],
  },
];
