// A second bundle from a child compiler, as worker loaders make. It leaves an instance for the first to read.
export const withChild = {
  "dist/package.json": "{}",
  "src/pref.ts": `
    import { JsonClass } from "modelwire";
    @JsonClass({ naming: "snake_case" }) export class Pref { ownerNick!: string }`,
  "src/child.ts": `
    import { typeAdapter } from "modelwire";
    import { Pref } from "./pref";
    const text = '{"owner_nick":"ann"}';
    Reflect.set(globalThis, "posted", [typeAdapter<Pref>().fromJson(text), JSON.parse(text).owner_nick]);`,
  "src/main.ts": `
    import type { Pref } from "./pref";
    __non_webpack_require__("./child.js");
    const [pref, raw]: [Pref, string] = Reflect.get(globalThis, "posted");
    console.log(pref.ownerNick, raw);`,
};

export function addChildCompiler(config: any) {
  const apply = (compiler: any) =>
    compiler.hooks.make.tapAsync("child", (compilation: any, done: (error?: Error) => void) => {
      if (compilation.compiler !== compiler) return done();
      const entry = new compiler.webpack.EntryPlugin(compiler.context, "./src/child.ts", "child");
      const child = compilation.createChildCompiler("child", { filename: "child.js" }, [entry]);
      child.runAsChild((error: Error) => done(error));
    });
  config.plugins.pop();
  config.plugins.push({ apply });
  config.output.filename = "[name].js";
}
