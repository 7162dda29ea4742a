import { weigh } from "bundled";
import { connect } from "left-out";
import { typeAdapter } from "modelwire";
import type { Session } from "types-only";
import { data, parse } from "./data";
import { flows } from "./flows";
import { query, written } from "./literals";
import { Parcel } from "./parcel";
import { Assigned, Dumped, Indexed, Lister, Passed } from "./selves";

declare const hostBridge: any;

interface Raw {
  rawTyped: number; // kept rawTyped: other-type
}

const problems: string[] = [];
function check(actual: unknown, expected: unknown): void {
  if (actual !== expected) problems.push(`${actual} is not ${expected}`);
}

const parcel = typeAdapter<Parcel>().fromJson("{}");
const cell = (key: string): unknown => (parcel as never)[key];
check(parcel.freeMethod().freeAccessor, 6);
check(weigh(parcel), 6);
check(connect().idleCount, 3);
check(cell("byColumn"), "column"); // kept byColumn: string
check(cell(`${parcel.id}.inTemplate`.slice(3)), "template"); // kept inTemplate: string
check(cell(`${data("t~op")}Inset`), 5); // kept topInset: built-name
const match = /(?<inPattern>b)/.exec("abc")!; // kept inPattern: string
check(match.groups!.inPattern, "b");
check(String(new URLSearchParams({ pageSize: "10" })), data("page~Size=10")); // kept pageSize: object-key

check((parse('{"raw~Typed":1}') as Raw).rawTyped, 1);
check((parse('{"payment~State":"due"}') as Session).paymentState, "due");
const raw = JSON.parse(data('{"raw~Untyped":2,"raw~Picked":3,"rows":[{"raw~Nested":4}]}'));
check(raw.rawUntyped, 2); // kept rawUntyped: foreign-object
const { rawPicked: picked } = raw; // kept rawPicked: foreign-object
check(picked, 3);
check(raw.rows.map((row: any) => row.rawNested)[0], 4); // kept rawNested: foreign-object
Object.assign(globalThis, parse('{"on~Global":5,"hostBridge":{"on~Declared":6}}'));
check((globalThis as any).onGlobal, 5); // kept onGlobal: foreign-object
check(hostBridge.onDeclared, 6); // kept onDeclared: foreign-object

check(new Dumped().dumpAll(), data('{"inner~One":{"deep~Value":1}}'));
check(new Indexed().lookUp(data("via~Base")), 2);
check(String(new Lister()), data("via~Subclass"));
check(new Passed().passOn(data("via~Helper")), 4);
check(new Assigned({ freeAssigned: 7 }).freeAssigned, 7);
check(typeAdapter<Assigned>().fromJson('{"free_assigned":8}').freeAssigned, 8);
check(written, '{"free_declared":1,"free_corners":[{"free_nested":2}]},{"free_returned":3},{"free_written":4}');
check(query, data("sort~Order=asc"));

import("./lazy").then(async (lazy) => {
  check(await flows(), data("1,2,3,4,5,6,bag~Written,id,bag~Added,bag~Field"));
  check((lazy as never)[data("lazy~Value")], 9);
  console.log(problems.join("\n") || "all is well");
});
