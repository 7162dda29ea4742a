import { typeAdapter } from "modelwire";

type Loop = Loop;

typeAdapter<Loop>();
