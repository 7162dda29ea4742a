import { typeAdapter } from "modelwire";
import { registry } from "virtual:adapter-registry";
import { Person } from "./person";

const ada = registry.adapter(Person).fromJson('{"full_name":"Ada","created_at":"2024-05-01T10:00:00Z"}');
const text = typeAdapter<Person[]>().toJson([ada]);

console.log(text);
console.log(ada instanceof Person, ada.signUpDate.getUTCFullYear(), registry.nameOf(Person));
console.log(Person.name, ...Object.keys(ada));
