import type { Platform } from "../../../core/dist/index.js";

/** For the `platform` option of esbuild and Rolldown. */
export function platformNamed(name: string | undefined): Platform {
  return name === "node" ? "server" : name === "browser" ? name : undefined;
}
