declare module "virtual:adapter-registry" {
  /** Every model within the plugin's `include`. */
  export const registry: import("./contract/public-types.js").Registry;
  export default registry;
}

declare module "virtual:adapter-registry/*" {
  /** The models of one entry of the plugin's `registries`. */
  export const registry: import("./contract/public-types.js").Registry;
  export default registry;
}
