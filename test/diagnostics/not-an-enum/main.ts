import { enumAdapter } from "modelwire";

enumAdapter<string>();
