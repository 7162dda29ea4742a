export function notProcessed(what: string): never {
  throw new Error(
    `modelwire: ${what} was not processed by the modelwire plugin. Add it to your bundler's or test runner's configuration:\n` +
      '  import modelwire from "modelwire/vite";\n  export default { plugins: [modelwire()] };',
  );
}
