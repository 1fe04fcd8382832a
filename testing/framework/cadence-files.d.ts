/** Imported `with { type: "text" }`. */
declare module "*.cdc" {
  const text: string;
  export default text;
}
