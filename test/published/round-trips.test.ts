import { CASES } from "./cases/index.ts";
import { describeCase } from "./support/describe-case.ts";

for (const each of CASES) describeCase(each.packages[0], each);
