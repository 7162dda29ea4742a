// Each peer makes, from a shape, what it offers of `fromJson`, `fromJsonValue` and `toJson`.
import { instanceToPlain, plainToInstance, Transform, Type } from "class-transformer";
import fastJson from "fast-json-stringify";
import "reflect-metadata";
import * as S from "sury";
import * as v from "valibot";
import * as z from "zod";
import { translate } from "./shapes.js";

const reading = (fromJsonValue) => ({ fromJsonValue, fromJson: (text) => fromJsonValue(JSON.parse(text)) });

function sury(shape) {
  const schema = translate(shape, {
    string: () => S.string,
    number: () => S.number,
    boolean: () => S.boolean,
    date: () => S.string.with(S.to, S.date),
    oneOf: (values) => (values.length > 1 ? S.union(values) : S.schema(values[0])),
    nullable: (of) => S.union([of, null]),
    optional: (of) => S.optional(of),
    array: (of) => S.array(of),
    record: (of) => S.record(of),
    tuple: (members) => S.schema(members),
    object: (fields) => S.schema(fields),
    labelled: (members) => S.union(members),
  });
  return {
    fromJson: S.parseOrThrow(S.jsonString, schema),
    fromJsonValue: S.parseOrThrow(schema),
    toJson: S.encodeOrThrow(schema, S.jsonString),
  };
}

function zodSchema(shape) {
  return translate(shape, {
    string: () => z.string(),
    number: () => z.number(),
    boolean: () => z.boolean(),
    date: () =>
      z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (date) => date.toISOString() }),
    oneOf: (values) => (values.length > 1 ? z.enum(values) : z.literal(values[0])),
    nullable: (of) => of.nullable(),
    optional: (of) => of.optional(),
    array: (of) => z.array(of),
    record: (of) => z.record(z.string(), of),
    tuple: (members) => z.tuple(members),
    object: (fields) => z.object(fields),
    labelled: (members, { key }) => z.discriminatedUnion(key, members),
  });
}

function zod(shape) {
  const schema = zodSchema(shape);
  return { ...reading((json) => schema.parse(json)), toJson: (value) => JSON.stringify(schema.encode(value)) };
}

function compiledZod(shape) {
  const schema = z.compile(zodSchema(shape));
  return reading((json) => schema.parse(json));
}

function valibot(shape) {
  const schema = translate(shape, {
    string: () => v.string(),
    number: () => v.number(),
    boolean: () => v.boolean(),
    date: () => v.pipe(v.string(), v.isoTimestamp(), v.toDate()),
    oneOf: (values) => (values.length > 1 ? v.picklist(values) : v.literal(values[0])),
    nullable: (of) => v.nullable(of),
    optional: (of) => v.optional(of),
    array: (of) => v.array(of),
    record: (of) => v.record(v.string(), of),
    tuple: (members) => v.tuple(members),
    object: (fields) => v.object(fields),
    labelled: (members, { key }) => v.variant(key, members),
  });
  return reading(v.parser(schema));
}

function fastJsonStringify(shape) {
  const schema = translate(shape, {
    string: () => ({ type: "string" }),
    number: () => ({ type: "number" }),
    boolean: () => ({ type: "boolean" }),
    date: () => ({ type: "string", format: "date-time" }),
    oneOf: (values) => ({ type: "string", enum: values }),
    nullable: (of) => ({ ...of, nullable: true }),
    optional: (of) => of,
    array: (items) => ({ type: "array", items }),
    record: (of) => ({ type: "object", additionalProperties: of }),
    tuple: (items) => ({ type: "array", items }),
    object: (properties, { fields }) => ({
      type: "object",
      properties,
      required: Object.keys(fields).filter((key) => fields[key].kind !== "optional"),
    }),
    labelled: (anyOf) => ({ anyOf }),
  });
  return { toJson: fastJson(schema) };
}

/** Each shape gives the class of the instances inside it, and the decorators that a property of that shape needs. */
function classTransformer(shape) {
  const same = (of) => of;
  const plain = () => ({});
  const mapValues = (record, convert) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
  const root = translate(shape, {
    string: plain,
    number: plain,
    boolean: plain,
    oneOf: plain,
    tuple: plain,
    nullable: same,
    optional: same,
    array: same,
    date: () => ({ decorator: Type(() => Date) }),
    record: ({ model }) => ({
      decorator:
        model &&
        Transform(({ value }) => mapValues(value, (entry) => plainToInstance(model, entry)), { toClassOnly: true }),
    }),
    object(fields) {
      const model = class {};
      for (const [key, { decorator }] of Object.entries(fields)) decorator?.(model.prototype, key);
      return { model, decorator: Type(() => model) };
    },
    // Its own discriminator works only on a property, so a list at the root has to be told each class.
    labelled(members, { key, members: shapes }) {
      const models = new Map(shapes.map(({ fields }, index) => [fields[key].values[0], members[index].model]));
      return { read: (list) => list.map((json) => plainToInstance(models.get(json[key]), json)) };
    },
  });
  return {
    ...reading(root.read ?? ((json) => plainToInstance(root.model, json))),
    toJson: (value) => JSON.stringify(instanceToPlain(value)),
  };
}

export const peers = {
  sury,
  "zod, compiled": compiledZod,
  zod,
  valibot,
  "fast-json-stringify": fastJsonStringify,
  "class-transformer": classTransformer,
};
