import { typeAdapter } from "modelwire";

const settings = { retries: 3 };
const current = { limit: settings.limit };

typeAdapter<typeof current>();
