import { requireReserved, unknownShape, unsafe } from "./refusals.js";
import { matches, type Wishes } from "./renames.js";

interface SwcProperties {
  reserved?: string[];
  regex?: string;
}

interface SwcMangle {
  props?: SwcProperties | boolean;
  /** swc takes terser's name too. */
  properties?: SwcProperties | boolean;
}

interface SwcPlugin {
  name?: string;
  _args?: [{ minimizerOptions?: { mangle?: boolean | SwcMangle } }?];
}

const OPTION = "minimizerOptions.mangle.props";

/** Rspack's built-in minifier. It reads its options once, when the first build starts. */
export class Swc {
  readonly #mangle: SwcMangle;
  readonly #key: keyof SwcMangle;
  readonly #own: SwcProperties;
  #reserved: Set<string> | undefined;

  /** Undefined unless `plugin` is that minifier and mangles properties. */
  static of(plugin: SwcPlugin): Swc | undefined {
    if (plugin.name !== "SwcJsMinimizerRspackPlugin") return undefined;
    if (!Array.isArray(plugin._args)) throw unknownShape("SwcJsMinimizerRspackPlugin", "_args");
    const mangle = plugin._args[0]?.minimizerOptions?.mangle;
    if (typeof mangle !== "object") return undefined;
    const key = mangle.props ? "props" : "properties";
    return mangle[key] ? new Swc(mangle, key) : undefined;
  }

  private constructor(mangle: SwcMangle, key: keyof SwcMangle) {
    this.#mangle = mangle;
    this.#key = key;
    this.#own = typeof mangle[key] === "object" ? mangle[key] : {};
  }

  /** Without a pattern, swc takes every name. */
  get wishes(): Wishes {
    const { regex, reserved = [] } = this.#own;
    return { spares: (name) => !regex || matches(regex, name) || reserved.includes(name) };
  }

  reserve(names: () => Iterable<string>): void {
    if (this.#reserved) return;
    this.#reserved = new Set([...(this.#own.reserved ?? []), ...names()]);
    // Rspack already holds this very object, so a copy would have no effect.
    this.#mangle[this.#key] = { ...this.#own, reserved: [...this.#reserved] };
  }

  check(needed: Iterable<string>, split: boolean): void {
    if (split) {
      throw unsafe(
        "swc cannot share property names between chunks, and this build has several",
        `Mangle with terser-webpack-plugin in place of \`${OPTION}\`, or make one chunk with \`output.asyncChunks: false\`.`,
      );
    }
    const { regex } = this.#own;
    const isRenamed = (name: string): boolean => !this.#reserved?.has(name) && (!regex || matches(regex, name));
    requireReserved(needed, isRenamed, `${OPTION}.reserved`);
  }
}

/** It is too late to reserve a lowered field, and swc ignores `@__KEY__`. This form is renamed along with the field. */
export function renamableKey(name: string): string {
  return `Object.keys({ ${name}: 0 })[0]`;
}
