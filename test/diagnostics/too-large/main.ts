import { typeAdapter } from "modelwire";

type Twice<Text extends string> = `${Text}${Text}`;
type Times16<Text extends string> = Twice<Twice<Twice<Twice<Text>>>>;

typeAdapter<Times16<Times16<Times16<"abc">>>>();
