/** Written by `scripts/build-standard.js`: for Node it reads each part at first use, for bundlers it imports them all. */
declare module "#standard-library" {
  const library: import("../../runtime-js/flow/library.ts").Library;
  export default library;
}
