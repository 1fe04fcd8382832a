export interface PluginOptions {
  /** Whose addresses in `flow.json` the contracts have. By default, `emulator`. */
  network?: string | undefined;
  /** Used in place of the nearest `flow.json`. */
  configPath?: string | undefined;
}
