import { JsonDataError, typeAdapter } from "modelwire";
import { registry } from "virtual:adapter-registry";
import { Item } from "./item";
import type { Page } from "./page";
import { Person } from "./person";
import { Item as Tile } from "./shapes/item";
import type { Shape } from "./shapes/shape";

const text =
  '{"job_rank":"Senior","grad_year":1835,"nick_name":"Ada","billing_plan":"pro","created_at":"2024-05-01T10:00:00Z","tint":"#ff8000"}';
const people = registry.adapter(Person);
const ada = people.fromJson(text);
console.log(people.toJson(ada));
console.log(ada instanceof Person, registry.nameOf(Person), ada.redLevel(), ada.signUpDate.getUTCFullYear());

const shapes = typeAdapter<Page<Shape>>();
const page = shapes.fromJson(
  '{"page_items":[{"outer_radius":2,"shape_kind":"Disc"},{"shape_kind":"tile","side_length":3}]}',
);
console.log(shapes.toJson(page));
console.log(page.pageItems.map((shape) => shape.surface()).join());

const item = registry.adapter(Item).fromJson('{"unit_price":5}');
console.log(item instanceof Item, item.unitPrice, page.pageItems[1] instanceof Tile);

const result = people.tryFromJson(text.replace("1835", '"soon"'));
if (!result.ok) console.log(result.error instanceof JsonDataError, result.error.issues[0]!.path.join());

// Raw JSON, and a kept name in a form that no minifier sees.
console.log(JSON.parse(text).nick_name, Reflect.get(ada, "keptNote"));

import("./lazy").then((lazy) => {
  console.log(lazy.describePerson(ada));
  console.log(Object.keys(ada).join());
  try {
    ada.explode();
  } catch (error) {
    console.log((error as Error).stack!.split("\n")[1]);
  }
});
