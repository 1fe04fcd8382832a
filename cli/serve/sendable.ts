/** A transaction for the service, with its arguments as texts of JSON-Cadence. */
export interface Sendable {
  readonly script: string;
  readonly args: readonly string[];
}

export function sendable(script: string, values: readonly unknown[]): Sendable {
  return { script, args: values.map((value) => JSON.stringify(value)) };
}
