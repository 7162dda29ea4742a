// The app in ../app, and what it must print.
import { join } from "node:path";
import { readFiles, repository } from "./project.js";

export const app = readFiles(join(repository, "test/bundlers/app"));

export const PRINTED = [
  '{"nick_name":"Ada","grad_year":1835,"billing_plan":"pro","job_rank":"Senior","created_at":"2024-05-01T10:00:00.000Z","tint":"#ff8000","kept_note":"kept"}',
  "true Person 255 2024",
  '{"page_items":[{"shape_kind":"Disc","outer_radius":2},{"shape_kind":"tile","side_length":3}]}',
  "12,9",
  "true 5 true",
  "true grad_year",
  "Ada kept",
  'Ada 1835 true {"paid_by":{"nick_name"',
];

/** None is a JSON name, or a name that terser spares. */
export const FIELDS =
  "nickName gradYear billingPlan jobRank signUpDate _tint pageItems outerRadius sideLength unitPrice paidBy".split(" ");

/** For the minifiers that need a pattern: the fields, and names that the plugin must protect. */
export const PATTERN = new RegExp(
  `^(${[...FIELDS, "keptNote", "nick_name", "Pro", "Senior", "describePerson", "surface", "redLevel"].join("|")})$`,
);

/** The app's last two lines differ from build to build. */
export function split(lines: string[]) {
  return { printed: lines.slice(0, -2), keys: lines.at(-2)!.split(","), frame: lines.at(-1)! };
}
