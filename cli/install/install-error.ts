/** The call was right, but the dependencies cannot be had as `flow.json` describes them. */
export class InstallError extends Error {
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
  }
}
