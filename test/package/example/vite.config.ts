import modelwire from "modelwire/vite";
export default { plugins: [modelwire()], build: { minify: "terser", terserOptions: { mangle: { properties: true } } } };
