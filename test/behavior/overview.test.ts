import { describe, expect, test } from "vitest";
import { compile, issuesOf, roundTrip } from "../support/compile.ts";

const SOURCE = `
export enum Plan { Free = "free", Pro = "pro", /** @json { fallback: true } */ Other = "other" }

@JsonClass({ naming: "snake_case" })
export class Person {
  @Json("created_at") signUpDate!: Date;
  constructor(readonly fullName: string, readonly mailAddress: string | null, readonly billingPlan: Plan = Plan.Free) {}
}

@JsonClass({ discriminator: "shape" }) abstract class Shape { tint?: Using<number, typeof hexColor>; }
@JsonClass class Disc extends Shape { @Json() #radius = 1; }
@JsonClass({ label: "box" }) class Box extends Shape { @Json({ default: () => [1, 1] }) sides!: [Int, Int]; }
const hexColor = defineAdapter<number, string>({ decode: (text) => parseInt(text.slice(1), 16), encode: (color) => "#" + color.toString(16) });

@JsonClass() class Page<T> { entries: T[] = []; nextPage?: Page<T>; }
type Outcome<T> = { state: "done"; payload: T } | { state: "failed"; reasons: Record<string, string | string[]> };
interface Audit { createdBy: string; changedAt: EpochSeconds; secret: () => void }

@JsonClass({ unknownKeys: "error" })
class Report {
  @Json({ flatten: true }) audit!: Omit<Audit, "secret">;
  outcomes!: Outcome<Page<Shape>>[];
  owners!: Map<Int, Partial<Person>>;
}

export const people = typeAdapter<Person[]>();
export const report = registry.adapter(Report);
export const fieldsOf = (value) => Object.keys(value);
`;

const REPORT = {
  createdBy: "ann",
  changedAt: 1700000000,
  outcomes: [
    {
      state: "done",
      payload: {
        entries: [{ shape: "Disc", tint: "#ff0000", radius: 2 }],
        nextPage: { entries: [{ shape: "box", sides: [2, 3] }] },
      },
    },
    { state: "failed", reasons: { size: "too big", tint: ["dull", "dark"] } },
  ],
  owners: { 7: { full_name: "Ada" } },
};

describe.each([false, true])("a model with a little of everything (mangled: %s)", (mangle) => {
  test("is read, checked and written back", async () => {
    const { people, report, Person, fieldsOf } = await compile(SOURCE, { mangle });
    const [ada] = people.fromJson('[{"full_name":"Ada","created_at":"2024-05-01T10:00:00Z"}]');
    expect(ada).toBeInstanceOf(Person);
    expect(fieldsOf(ada).includes("signUpDate")).toBe(!mangle);
    expect(people.toJson([ada])).toBe(
      '[{"full_name":"Ada","mail_address":null,"billing_plan":"free","created_at":"2024-05-01T10:00:00.000Z"}]',
    );

    expect(roundTrip(report, REPORT)).toEqual(REPORT);
    const broken = {
      changedAt: "now",
      outcomes: [{ state: "done", payload: { entries: [{ shape: "Cone" }] } }],
      owners: { x: {} },
      extra: 1,
    };
    expect(issuesOf(report, broken)).toEqual([
      "missing at createdBy",
      "type at changedAt",
      "label at outcomes.0.payload.entries.0.shape",
      "type at owners.x",
      "unknown_key at extra",
    ]);
  });
});
