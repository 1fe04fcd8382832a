// Nobody profiles these or tunes for them. They show whether an optimisation carries over to programs that it was not made for.

import { deploy, source, value } from "../steps.js";

const amount = (digits) => value("UFix64", `${digits}.00000000`);
const count = (number) => value("UInt64", `${number}`);
const send = (path, step) => ({ transaction: source(`held-back/${path}`), ...step });

const bidders = ["0x02", "0x03", "0x04"];
const heroes = value(
  "Array",
  ["Ada", "Brann", "Cyra", "Dov", "Edda", "Finn", "Gale", "Hild"].map((name) => value("String", name)),
);

export const heldBack = [
  {
    id: "lending",
    steps: [
      deploy("held-back/Coin"),
      deploy("held-back/lending/Lending"),
      send("lending/set-up", { signers: ["0x02", "0x03"] }),
      send("lending/borrow", { signers: ["0x02"], args: [amount(120), amount(5000)], repeat: 500 }),
    ],
  },
  {
    id: "auction",
    steps: [
      deploy("held-back/Coin"),
      deploy("held-back/auction/Auctions"),
      send("auction/set-up", { signers: bidders }),
      send("auction/sell", { signers: bidders, args: [amount(80)], repeat: 500 }),
    ],
  },
  {
    id: "staking",
    steps: [
      deploy("held-back/Coin"),
      deploy("held-back/staking/Staking"),
      send("staking/set-up", { args: [count(20), count(25)] }),
      send("staking/end-epoch", { args: [amount(13000)], repeat: 10 }),
    ],
  },
  {
    id: "arena",
    steps: [
      deploy("held-back/arena/Arena"),
      send("arena/set-up", { signers: ["0x02"], args: [heroes] }),
      send("arena/tournament", { signers: ["0x02"], args: [heroes], repeat: 200 }),
    ],
  },
];
