// What the data of a revert means: the text of a `require`, the code of a panic, or a custom error.

import { checksummed, numberOf, toHex } from "../base/bytes.ts";
import { contentAt, selectorOf, splitSelector, WORD, wordAt } from "./words.ts";

const TEXT = selectorOf("Error(string)");
const PANIC = selectorOf("Panic(uint256)");

/** In the words of Flow's events. */
const panics: Readonly<Record<string, string>> = {
  "0x0": "generic panic",
  "0x1": "assert(false)",
  "0x11": "arithmetic underflow or overflow",
  "0x12": "division or modulo by zero",
  "0x21": "enum overflow",
  "0x22": "invalid encoded storage byte array accessed",
  "0x31": "out-of-bounds array access; popping on an empty array",
  "0x32": "out-of-bounds access of an array or bytesN",
  "0x41": "out of memory",
  "0x51": "uninitialized function",
};

/** Bytecode holds only the hash of a custom error's name. So we can name just these: ERC-6093's, and a few more that are common. */
const commonErrors = [
  "ERC20InsufficientBalance(address,uint256,uint256)",
  "ERC20InsufficientAllowance(address,uint256,uint256)",
  ...["Sender", "Receiver", "Approver", "Spender"].map((role) => `ERC20Invalid${role}(address)`),
  "ERC721NonexistentToken(uint256)",
  "ERC721IncorrectOwner(address,uint256,address)",
  "ERC721InsufficientApproval(address,uint256)",
  ...["Owner", "Sender", "Receiver", "Approver", "Operator"].map((role) => `ERC721Invalid${role}(address)`),
  "ERC1155InsufficientBalance(address,uint256,uint256,uint256)",
  "ERC1155MissingApprovalForAll(address,address)",
  ...["Sender", "Receiver", "Approver", "Operator"].map((role) => `ERC1155Invalid${role}(address)`),
  "OwnableUnauthorizedAccount(address)",
  "OwnableInvalidOwner(address)",
  "AccessControlUnauthorizedAccount(address,bytes32)",
  "SafeERC20FailedOperation(address)",
  "ReentrancyGuardReentrantCall()",
  "EnforcedPause()",
];

const SHOWN_WORDS = 8;

export function revertReason(data: Uint8Array): string | undefined {
  const code = panicCode(data);
  if (code) return panics[code] ?? `unknown panic code: ${code}`;
  const [selector, values] = splitSelector(data);
  const text = selector === TEXT ? contentAt(values, 0) : undefined;
  return text && new TextDecoder().decode(text);
}

export function describeRevert(data: Uint8Array): string {
  if (data.length === 0) return "with no reason";
  const [code, reason] = [panicCode(data), revertReason(data)];
  if (code) return `with the panic ${code}: ${reason}`;
  if (reason !== undefined) return `with the reason ${JSON.stringify(reason)}`;
  const [selector, values] = splitSelector(data);
  if (data.length % WORD !== 4) return `with the data 0x${toHex(data.subarray(0, SHOWN_WORDS * WORD))}`;
  const name = commonErrors.find((signature) => selectorOf(signature) === selector)?.split("(")[0];
  const words = Array.from({ length: values.length / WORD }, (_, index) =>
    values.subarray(index * WORD).subarray(0, WORD),
  );
  const shown = [...words.slice(0, SHOWN_WORDS).map(describeWord), ...(words.length > SHOWN_WORDS ? ["…"] : [])];
  return `with the custom error ${name ?? `0x${selector}`}(${shown.join(", ")})`;
}

function panicCode(data: Uint8Array): string | undefined {
  const [selector, values] = splitSelector(data);
  const code = selector === PANIC ? wordAt(values, 0) : undefined;
  return code && `0x${numberOf(code).toString(16)}`;
}

/** The data has no types, so the size of a word must tell an amount from an address or a hash. */
function describeWord(word: Uint8Array): string {
  const number = numberOf(word);
  const isOwnedAccount = number >> 64n === 2n;
  if (number < 2n ** 128n && !isOwnedAccount) return String(number);
  return number < 2n ** 160n ? checksummed(toHex(word.subarray(-20))) : `0x${toHex(word)}`;
}
