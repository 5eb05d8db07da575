declare module "*.ttf" {
  /** A `data:` address. */
  const address: string;
  export default address;
}
