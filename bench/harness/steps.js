import { createChain } from "cadence-js";

/** Performs all steps but the last on a new chain, and gives the function that performs the last. */
export function prepare(steps, metering) {
  const chain = createChain({ bare: true, metering });
  for (const step of steps.slice(0, -1)) actionOf(chain, step)();
  return actionOf(chain, steps.at(-1));
}

export function actionOf(chain, { deploy, script, transaction, signers = [], args: jsonArgs = [] }) {
  if (deploy) return () => chain.deploy(deploy, { address: signers[0] });
  return script
    ? () => chain.script(script, { jsonArgs })
    : () => chain.transaction(transaction, { signers, jsonArgs });
}
