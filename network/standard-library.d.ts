/** Under Node this is `cli/node/load-standard.ts`. For bundlers, `scripts/build-standard.js` writes one that imports all. */
declare module "#standard-library" {
  const library: import("./library.ts").Library;
  export default library;
}
