import modelwire from "modelwire/vite";
export default { plugins: [modelwire({ mangle: true })] };
