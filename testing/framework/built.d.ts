/** `scripts/build-framework.js` writes it. */
declare module "#test-framework" {
  const built: Record<
    import("./sources.ts").FrameworkName,
    { readonly module: import("../../runtime-js/linking/module.ts").CadenceModule; readonly declarations: string }
  >;
  export default built;
}
