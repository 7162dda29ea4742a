import { typeAdapter } from "modelwire";

const limits = { retries: Math.max(1, 2) };

typeAdapter<typeof limits>();
