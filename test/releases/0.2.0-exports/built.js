import { adapterOf, arrayOf, arrayWithReaderOf, bigintStringType, bigintType, blankOf, booleanType, bytesType, canConcatenate, canWrite, chainOf, charType, checkBoolean, checkChar, checkInt, checkIntIn, checkLabel, checkLength, checkLiteral, checkNever, checkNumber, checkPattern, checkRange, checkString, checkWith, claimLabel, claimedKeys, closeObject, coerceLabel, customAdapterOf, customAdapterWithRegistryOf, dateType, defaultOf, defineType, enumAdapterOf, enumCodec, epochMillisType, epochSecondsType, escaped, finish, fitOfInstance, fitOfLookalike, fitOfProperties, fitOfRecord, flatOf, flattenedOf, forwardCodec, getOwn, guarded, hasAnyKey, int16Type, int32Type, int8Type, intType, isInt, isNumber, isPlain, isRecord, jsonKeys, jsonSchemaOf, labelled, listModels, listOf, literalOf, lookalike, mapOf, mergeEntries, mismatch, neverType, noAdapter, nullableOf, numberArrayType, numberRecordOf, numberType, objectType as objectType$2, openObject, optionalOf, pickKey, pickNonNullKey, pinnedOf, projectRegistry, providedOf, recordOf, registeredOf, replaceableOf, report, resultFor, schemaAdapterOf, setDefined, setOf, setOwn, skippingOf, stringType, takeUnclaimed, templateCodec as templateCodec$2, threw, tupleCodec as tupleCodec$1, typeRefFrom, uint16Type, uint32Type, uint8Type, unionCodec as unionCodec$1, unknownLabel, unknownSubtype, unknownType, unlessInvalid, urlType, usingOf } from "modelwire/internal";
import assert from "node:assert/strict";
import { createRegistry } from "modelwire";
// \0virtual:modelwire/registry-object/registry-.js
const registry = projectRegistry("362a15ec866cf51f");
// \0virtual:modelwire/type/main.ts/Envelope.js
function EnvelopeType() {
	return defineType(EnvelopeType, getEnvelope, "Envelope", envelopeCodec, () => [flattenedOf(objectType$1(), "Envelope.paging"), recordOf(stringType(), stringType())]);
}
function objectType$1() {
	return defineType(objectType$1, "9c70809f8878", "object", objectCodec$1);
}
function objectCodec$1() {
	const keys = jsonKeys("[\"page\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const page = isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { page };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.page, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const page = value.page;
				if (!isInt(page)) return;
				return "{\"page\":" + page + "}";
			} catch {}
		}
	};
}
// \0virtual:modelwire/type/main.ts/Disc.js
function DiscType$1() {
	return defineType(DiscType$1, getDisc, "Disc", discCodec);
}
// \0virtual:modelwire/type/main.ts/Square.js
function SquareType$1() {
	return defineType(SquareType$1, getSquare, "Square", squareCodec);
}
// \0virtual:modelwire/type/main.ts/Shape.js
function ShapeType() {
	return defineType(ShapeType, getShape, "Shape", shapeCodec$1, () => [
		DiscType$1(),
		SquareType$1(),
		getDisc,
		getSquare
	]);
}
function shapeCodec$1(discCodec, squareCodec, getDisc, getSquare) {
	const [typeKey] = jsonKeys("[\"type\"]");
	const labelKeys = [typeKey];
	const labels = [
		"disc",
		"circle",
		4
	];
	const labelledDisc = labelled(discCodec, typeKey, "disc");
	const labelledSquare = labelled(squareCodec, typeKey, 4);
	return {
		read(input, run, key, depth, owner) {
			const json = openObject(input, run, key, depth);
			if (!json) return;
			switch (coerceLabel(json[typeKey], labels, run)) {
				case "disc":
				case "circle": return discCodec.read(json, run, key, depth, claimLabel(owner, labelKeys));
				case 4: return squareCodec.read(json, run, key, depth, claimLabel(owner, labelKeys));
				default: return unknownLabel(json[typeKey], [
					"disc",
					"circle",
					4
				], run, typeKey, key);
			}
		},
		write(value, run, key, depth) {
			switch (value?.constructor) {
				case getDisc(): return labelledDisc.write(value, run, key, depth);
				case getSquare(): return labelledSquare.write(value, run, key, depth);
				default: return unknownSubtype(value, run, key, "one of \"disc\", \"circle\", 4");
			}
		}
	};
}
// \0virtual:adapter-registry
function getMoneyText$1() {
	return moneyText;
}
listModels(registry, [
	[
		getFlat,
		"Flat",
		FlatType$1
	],
	[
		getLimited,
		"Limited",
		LimitedType$1
	],
	[
		getLenient,
		"Lenient",
		LenientType$1
	],
	[
		getEven,
		"Even",
		EvenType$1
	],
	[
		getGauge,
		"Gauge",
		GaugeType$1
	],
	[
		getUnbuildable,
		"Unbuildable",
		UnbuildableType$1
	],
	[
		getEnvelope,
		"Envelope",
		EnvelopeType
	],
	[
		getShape,
		"Shape",
		ShapeType
	],
	[
		getDisc,
		"Disc",
		DiscType
	],
	[
		getSquare,
		"Square",
		SquareType
	]
], () => [registeredOf(getMoneyText$1, providedOf(MoneyType$1()))]);
function FlatType$1() {
	return defineType(FlatType$1, getFlat, "Flat", flatCodec);
}
function LimitedType$1() {
	return defineType(LimitedType$1, getLimited, "Limited", limitedCodec, () => [getEvenCheck]);
}
function LenientType$1() {
	return defineType(LenientType$1, getLenient, "Lenient", lenientCodec, () => [
		getLuckyDefault,
		numberArrayType(),
		skippingOf(arrayOf(stringType()))
	]);
}
function EvenType$1() {
	return defineType(EvenType$1, getEven, "Even", evenCodec);
}
function GaugeType$1() {
	return defineType(GaugeType$1, getGauge, "Gauge", gaugeCodec);
}
function UnbuildableType$1() {
	return defineType(UnbuildableType$1, getUnbuildable, "Unbuildable", unbuildableCodec);
}
function DiscType() {
	return defineType(DiscType, getDisc, "Disc", discCodec);
}
function SquareType() {
	return defineType(SquareType, getSquare, "Square", squareCodec);
}
function MoneyType$1() {
	return defineType(MoneyType$1, getMoney, "Money", moneyCodec$1);
}
function moneyCodec$1() {
	return noAdapter("Money");
}
// \0virtual:modelwire/type/main.ts/Flat.js
function FlatType() {
	return defineType(FlatType, getFlat, "Flat", flatCodec);
}
// \0virtual:modelwire/type/main.ts/Limited.js
function LimitedType() {
	return defineType(LimitedType, getLimited, "Limited", limitedCodec, () => [getEvenCheck]);
}
// \0virtual:modelwire/type/main.ts/Lenient.js
function LenientType() {
	return defineType(LenientType, getLenient, "Lenient", lenientCodec, () => [
		getLuckyDefault,
		numberArrayType(),
		skippingOf(arrayOf(stringType()))
	]);
}
// \0virtual:modelwire/type/main.ts/Even.js
function EvenType() {
	return defineType(EvenType, getEven, "Even", evenCodec);
}
// \0virtual:modelwire/type/main.ts/Gauge.js
function GaugeType() {
	return defineType(GaugeType, getGauge, "Gauge", gaugeCodec);
}
// \0virtual:modelwire/type/main.ts/Unbuildable.js
function UnbuildableType() {
	return defineType(UnbuildableType, getUnbuildable, "Unbuildable", unbuildableCodec);
}
// \0virtual:adapter-registry-for/main.ts/registry-.js
listModels(registry, [
	[
		getFlat,
		"Flat",
		FlatType
	],
	[
		getLimited,
		"Limited",
		LimitedType
	],
	[
		getLenient,
		"Lenient",
		LenientType
	],
	[
		getEven,
		"Even",
		EvenType
	],
	[
		getGauge,
		"Gauge",
		GaugeType
	],
	[
		getUnbuildable,
		"Unbuildable",
		UnbuildableType
	],
	[
		getEnvelope,
		"Envelope",
		EnvelopeType
	],
	[
		getShape,
		"Shape",
		ShapeType
	],
	[
		getDisc,
		"Disc",
		DiscType$1
	],
	[
		getSquare,
		"Square",
		SquareType$1
	]
]);
// \0virtual:modelwire/type/main.ts/Tree.js
function TreeType() {
	return defineType(TreeType, "b97549a9f715", "Tree", treeCodec);
}
function treeCodec() {
	const keys = jsonKeys("[\"size\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const size = isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { size };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.size, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const size = value.size;
				if (!isInt(size)) return;
				return "{\"size\":" + size + "}";
			} catch {}
		}
	};
}
// \0virtual:modelwire/type/main.ts/Id.js
function IdType() {
	return defineType(IdType, "40b3bb2f08f4", "Id", idCodec, () => [stringType()]);
}
function idCodec(targetCodec) {
	return forwardCodec(targetCodec);
}
// \0virtual:modelwire/type/main.ts/Wide.js
function WideType() {
	return defineType(WideType, "93b56b975713", "Wide", wideCodec);
}
function wideCodec() {
	const keys = jsonKeys("[\"a\",\"b\",\"c\",\"d\",\"e\",\"f\",\"g\",\"h\",\"i\",\"j\",\"k\",\"l\",\"m\",\"n\",\"o\",\"p\",\"q\"]");
	const start = chainOf(keys);
	const blank = blankOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const a = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const b = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const c = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const d = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const e = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const f = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const g = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const h = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const i = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const j = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const k = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const l = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const m = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const n = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const o = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const p = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const q = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			const wide = {};
			if (a !== void 0) wide.a = a;
			if (b !== void 0) wide.b = b;
			if (c !== void 0) wide.c = c;
			if (d !== void 0) wide.d = d;
			if (e !== void 0) wide.e = e;
			if (f !== void 0) wide.f = f;
			if (g !== void 0) wide.g = g;
			if (h !== void 0) wide.h = h;
			if (i !== void 0) wide.i = i;
			if (j !== void 0) wide.j = j;
			if (k !== void 0) wide.k = k;
			if (l !== void 0) wide.l = l;
			if (m !== void 0) wide.m = m;
			if (n !== void 0) wide.n = n;
			if (o !== void 0) wide.o = o;
			if (p !== void 0) wide.p = p;
			if (q !== void 0) wide.q = q;
			return wide;
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = run.owned ? { ...blank } : {};
			at = at.next;
			found = value.a;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.b;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.c;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.d;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.e;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.f;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.g;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.h;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.i;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.j;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.k;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.l;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.m;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.n;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.o;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.p;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			at = at.next;
			found = value.q;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			return finish(json, run, key, mark);
		}
	};
}
// \0virtual:modelwire/type/main.ts/Odd.js
function OddType() {
	return defineType(OddType, "09522d63f039", "Odd", oddCodec);
}
function oddCodec() {
	const [constructorKey, protoKey] = jsonKeys("[\"constructor\",\"__proto__\"]");
	const keys = jsonKeys("[\"initial\",\"banned\",\"constructor\",\"__proto__\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const initial = checkChar(json[(at = at.next).key], run, at.key);
			found = json[(at = at.next).key];
			const banned = found === void 0 ? void 0 : checkNever(found, run, at.key);
			found = getOwn(json, constructorKey);
			const constructor = found === void 0 ? void 0 : typeof found === "string" ? found : checkString(found, run, constructorKey);
			found = getOwn(json, protoKey);
			const parent = found === void 0 ? void 0 : typeof found === "string" ? found : checkString(found, run, protoKey);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			const odd = { initial };
			if (banned !== void 0) odd.banned = banned;
			if (constructor !== void 0) odd[constructorKey] = constructor;
			if (parent !== void 0) odd.parent = parent;
			return odd;
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkChar(value.initial, run, at.key);
			at = at.next;
			found = value.banned;
			if (found !== void 0) json[at.key] = checkNever(found, run, at.key);
			found = getOwn(value, constructorKey);
			if (found !== void 0) json[constructorKey] = checkString(found, run, constructorKey);
			found = value.parent;
			if (found !== void 0) setOwn(json, protoKey, checkString(found, run, protoKey));
			return finish(json, run, key, mark);
		}
	};
}
// \0virtual:modelwire/type/main.ts/Units.js
function UnitsType() {
	return defineType(UnitsType, "87f07d1d6310", "Units", unitsCodec, () => [recordOf(templateType$1(), stringType())]);
}
function unitsCodec(entriesCodec) {
	const [unitKey] = jsonKeys("[\"unit\"]");
	const keys = jsonKeys("[\"unit\"]");
	const pattern = /^x-[^]*$/;
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const claimed = claimedKeys(keys, owner);
			found = json[(at = at.next).key];
			const unit = typeof found === "string" ? found : checkString(found, run, at.key);
			const extras = {};
			mergeEntries(extras, entriesCodec.read(takeUnclaimed(json, claimed, pattern), run, void 0, depth), run, keys);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, listOf(claimed), run, key, mark, owner)) return;
			const units = {};
			units[unitKey] = unit;
			mergeEntries(units, extras, run);
			return units;
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkString(value[unitKey], run, at.key);
			const taken = claimedKeys(keys);
			mergeEntries(json, entriesCodec.write(takeUnclaimed(value, taken, pattern), run, void 0, depth), run, keys);
			return finish(json, run, key, mark);
		}
	};
}
function templateType$1() {
	return defineType(templateType$1, "template ^x-[^]*$", "template", templateCodec$1);
}
function templateCodec$1() {
	return templateCodec$2(/^x-[^]*$/, "`x-${string}`");
}
// \0virtual:modelwire/type/main.ts/Slot.js
function SlotType(T) {
	return defineType(SlotType, "6121cb8b7476", "Slot", slotCodec, () => [T], [T]);
}
function slotCodec(heldCodec) {
	const keys = jsonKeys("[\"held\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const held = heldCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			const slot = {};
			if (held !== void 0) slot.held = held;
			return slot;
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			at = at.next;
			found = value.held;
			if (found !== null || !run.omitNulls || !heldCodec.omissible) setDefined(json, at.key, heldCodec.write(found, run, at.key, depth + 1));
			return finish(json, run, key, mark);
		}
	};
}
// \0virtual:modelwire/type/main.ts/Added.js
function AddedType() {
	return defineType(AddedType, "408a75e29fe2", "Added", addedCodec);
}
function addedCodec() {
	const keys = jsonKeys("[\"row\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const row = isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { row };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.row, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const row = value.row;
				if (!isInt(row)) return;
				return "{\"row\":" + row + "}";
			} catch {}
		}
	};
}
// \0virtual:modelwire/type/main.ts/Removed.js
function RemovedType() {
	return defineType(RemovedType, "cfb77de19318", "Removed", removedCodec);
}
function removedCodec() {
	const keys = jsonKeys("[\"row\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const row = isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { row };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.row, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const row = value.row;
				if (!isInt(row)) return;
				return "{\"row\":" + row + "}";
			} catch {}
		}
	};
}
// \0virtual:modelwire/type/main.ts/Change.js
function ChangeType() {
	return defineType(ChangeType, "6fccc28801df", "Change", changeCodec, () => [AddedType(), RemovedType()]);
}
function changeCodec(addedCodec, removedCodec) {
	const [didKey] = jsonKeys("[\"did\"]");
	const labelKeys = [didKey];
	const labelledAdded = lookalike(labelled(addedCodec, didKey, "Added", true), didKey, "Added");
	const labelledRemoved = lookalike(labelled(removedCodec, didKey, "Removed", true), didKey, "Removed");
	return {
		read(input, run, key, depth, owner) {
			const json = openObject(input, run, key, depth);
			if (!json) return;
			switch (json[didKey]) {
				case "Added": return labelledAdded.read(json, run, key, depth, claimLabel(owner, labelKeys));
				case "Removed": return labelledRemoved.read(json, run, key, depth, claimLabel(owner, labelKeys));
				default: return unknownLabel(json[didKey], ["Added", "Removed"], run, didKey, key);
			}
		},
		write: unionCodec$1("one of \"Added\", \"Removed\"", [[
			labelledAdded,
			[],
			fitOfLookalike((value) => isRecord(value) && value.row !== void 0 ? fitOfProperties(value.row) : 0, didKey, "Added")
		], [
			labelledRemoved,
			[],
			fitOfLookalike((value) => isRecord(value) && value.row !== void 0 ? fitOfProperties(value.row) : 0, didKey, "Removed")
		]]).write
	};
}
// \0virtual:modelwire/type/main.ts/Finish.js
function FinishType() {
	return defineType(FinishType, "218c6ca076cb", "Finish", finishCodec);
}
function finishCodec() {
	return enumCodec([[0, "high-gloss"], [1, "matt"]]);
}
// \0virtual:modelwire/type/main.ts/Shouted.js
function ShoutedType() {
	return defineType(ShoutedType, "ffe27fc695b4", "Shouted", shoutedCodec, () => [replaceableOf(stringType())]);
}
function shoutedCodec(wordCodec) {
	const keys = jsonKeys("[\"word\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const word = wordCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { word };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = wordCodec.write(value.word, run, at.key, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
// \0virtual:modelwire/calls/main.ts/types.js
function type_b02fb7c6() {
	return providedOf(MoneyType());
}
function wire_b02fb7c6() {
	return stringType();
}
function type_d4f12bc9() {
	return numberType();
}
function wire_d4f12bc9() {
	return stringType();
}
function type_f6dd1576() {
	return dateType();
}
function wire_f6dd1576() {
	return unknownType();
}
function type_d4241639() {
	return epochSecondsType();
}
function type_259f1fba() {
	return stringType();
}
function wire_259f1fba() {
	return stringType();
}
function type_2209575d() {
	return providedOf(ForeignType());
}
function wire_2209575d() {
	return stringType();
}
function type_2e29a4fb() {
	return TreeType();
}
function wire_2e29a4fb() {
	return pinnedOf(objectType());
}
function type_30726c5d() {
	return stringType();
}
function type_66e81263() {
	return numberType();
}
function type_16cf5d80() {
	return booleanType();
}
function type_a6c421bd() {
	return charType();
}
function type_bf240f25() {
	return literalOf("on");
}
function type_99a0c7de() {
	return IdType();
}
function type_ca63f700() {
	return templateType();
}
function type_110aec47() {
	return arrayOf(neverType());
}
function type_4829c097() {
	return stringType();
}
function type_e2618449() {
	return numberType();
}
function type_85cf4b80() {
	return booleanType();
}
function type_6f22291c() {
	return charType();
}
function type_73513e24() {
	return literalOf("on");
}
function type_ebf57b7d() {
	return templateType();
}
function type_b3b1d095() {
	return arrayOf(neverType());
}
function type_f8af4277() {
	return intType();
}
function type_761439d4() {
	return int8Type();
}
function type_0c702232() {
	return int16Type();
}
function type_f0c4875f() {
	return int32Type();
}
function type_8d67f621() {
	return uint8Type();
}
function type_b2ea67ad() {
	return uint16Type();
}
function type_06ebb42c() {
	return uint32Type();
}
function type_f95d85f9() {
	return bigintType();
}
function type_3ff0b06e() {
	return bigintStringType();
}
function type_d0d00984() {
	return dateType();
}
function type_83c1de14() {
	return epochMillisType();
}
function type_48e79b22() {
	return epochSecondsType();
}
function type_e76cd649() {
	return bytesType();
}
function type_1fc4e0c0() {
	return urlType();
}
function type_32397b09() {
	return dateType();
}
function type_bfd95da5() {
	return urlType();
}
function type_addbfb9b() {
	return bytesType();
}
function type_a5272b65() {
	return arrayOf(unknownType());
}
function type_5629cf48() {
	return objectType$2();
}
function type_011a633c() {
	return objectType$2();
}
function type_2d9806b8() {
	return numberArrayType();
}
function type_9fcf5f02() {
	return arrayOf(nullableOf(stringType()));
}
function flatArrayReader(element, general) {
	return (json, run, key, depth) => {
		if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);
		const mark = run.issues.length;
		let list = resultFor(json, run);
		for (let index = 0; index < json.length; index++) {
			const value = element.read(json[index], run, index, depth + 1);
			if (Object.is(value, json[index])) continue;
			if (list === json && !run.owned) list = [...json];
			list[index] = value;
		}
		return finish(list, run, key, mark);
	};
}
function type_ff1adffc() {
	return arrayWithReaderOf(FlatType(), flatArrayReader);
}
function nestedArrayReader(element, general) {
	return (json, run, key, depth) => {
		if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);
		const mark = run.issues.length;
		let list = resultFor(json, run);
		for (let index = 0; index < json.length; index++) {
			const value = element.read(json[index], run, index, depth + 1);
			if (Object.is(value, json[index])) continue;
			if (list === json && !run.owned) list = [...json];
			list[index] = value;
		}
		return finish(list, run, key, mark);
	};
}
function type_dcb0d516() {
	return arrayWithReaderOf(NestedType(), nestedArrayReader);
}
function type_70f15b69() {
	return setOf(stringType());
}
function type_68ed11fe() {
	return mapOf(intType(), stringType());
}
function type_058b486a() {
	return recordOf(stringType(), epochMillisType());
}
function type_70b2b70b() {
	return numberRecordOf(numberType(), stringType());
}
function type_0f61570f() {
	return tupleType();
}
function type_e5000bc1() {
	return numberArrayType();
}
function type_792860e5() {
	return arrayWithReaderOf(FlatType(), flatArrayReader);
}
function type_2b0524b9() {
	return numberRecordOf(numberType(), stringType());
}
function type_35349c68() {
	return tupleType();
}
function type_aa1868d4() {
	return FlatType();
}
function type_b48b2a96() {
	return arrayWithReaderOf(FlatType(), flatArrayReader);
}
function type_9810aec0() {
	return WideType();
}
function type_73990804() {
	return OddType();
}
function type_97fe75df() {
	return LimitedType();
}
function type_f15b3daa() {
	return LenientType();
}
function type_e493e871() {
	return EvenType();
}
function evenArrayReader(element, general) {
	return (json, run, key, depth) => {
		if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);
		const mark = run.issues.length;
		let list = resultFor(json, run);
		for (let index = 0; index < json.length; index++) {
			const value = element.read(json[index], run, index, depth + 1);
			if (Object.is(value, json[index])) continue;
			if (list === json && !run.owned) list = [...json];
			list[index] = value;
		}
		return finish(list, run, key, mark);
	};
}
function type_54627334() {
	return arrayWithReaderOf(EvenType(), evenArrayReader);
}
function type_78c2f62e() {
	return UnbuildableType();
}
function type_51c2bad6() {
	return GaugeType();
}
function type_675f7600() {
	return GaugeType();
}
function type_73d40351() {
	return EnvelopeType();
}
function type_8dec9461() {
	return UnitsType();
}
function type_81ebaece() {
	return UnitsType();
}
function type_8a1fefd2() {
	return SlotType(epochMillisType());
}
function slotArrayReader(element, general) {
	return (json, run, key, depth) => {
		if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);
		const mark = run.issues.length;
		let list = resultFor(json, run);
		for (let index = 0; index < json.length; index++) {
			const value = element.read(json[index], run, index, depth + 1);
			if (Object.is(value, json[index])) continue;
			if (list === json && !run.owned) list = [...json];
			list[index] = value;
		}
		return finish(list, run, key, mark);
	};
}
function type_f82ade9d() {
	return arrayWithReaderOf(SlotType(optionalOf(stringType())), slotArrayReader);
}
function type_9af60588() {
	return objectType3();
}
function type_3239e877() {
	return SlotType(dateType());
}
function type_dde9c874() {
	return ShapeType();
}
function type_12c7b237() {
	return DiscType$1();
}
function changeArrayReader(element, general) {
	return (json, run, key, depth) => {
		if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);
		const mark = run.issues.length;
		let list = resultFor(json, run);
		for (let index = 0; index < json.length; index++) {
			const value = element.read(json[index], run, index, depth + 1);
			if (Object.is(value, json[index])) continue;
			if (list === json && !run.owned) list = [...json];
			list[index] = value;
		}
		return finish(list, run, key, mark);
	};
}
function type_01b0b819() {
	return arrayWithReaderOf(ChangeType(), changeArrayReader);
}
function type_62e4a935() {
	return unionType();
}
function type_d0bde7df() {
	return unionType2();
}
function type_92a3891c() {
	return unionType3();
}
function type_96401fed() {
	return FinishType();
}
function type_c9b5f6e9() {
	return FinishType();
}
function type_d4d2beab() {
	return FinishType();
}
function type_872077bd() {
	return arrayOf(usingOf(getHex, replaceableOf(numberType())));
}
function type_f149b1c6() {
	return arrayOf(usingOf(getHex, replaceableOf(numberType())));
}
function getMoneyText() {
	return moneyText;
}
function type_fb5d51b4() {
	return arrayOf(registeredOf(getMoneyText, providedOf(MoneyType())));
}
function type_d46cf667() {
	return arrayOf(registeredOf(getMoneyText, providedOf(MoneyType())));
}
function treeArrayReader(element, general) {
	return (json, run, key, depth) => {
		if (!Array.isArray(json) || depth >= run.maxDepth) return general(json, run, key, depth);
		const mark = run.issues.length;
		let list = resultFor(json, run);
		for (let index = 0; index < json.length; index++) {
			const value = element.read(json[index], run, index, depth + 1);
			if (Object.is(value, json[index])) continue;
			if (list === json && !run.owned) list = [...json];
			list[index] = value;
		}
		return finish(list, run, key, mark);
	};
}
function type_84cb80ee() {
	return arrayWithReaderOf(TreeType(), treeArrayReader);
}
function type_32b5394f() {
	return ShoutedType();
}
function type_40156952() {
	return objectType4();
}
function type_bb146906() {
	return arrayOf(providedOf(ForeignType()));
}
function type_85f0e1db() {
	return providedOf(dateType());
}
function schema_3622565e() {
	return [
		"{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"type\":\"integer\",\"minimum\":0,\"maximum\":255}",
		0,
		0
	];
}
function schema_eeed1acf() {
	return [
		"{\"$schema\":\"https://json-schema.org/draft/2020-12/schema\",\"type\":\"object\",\"properties\":{\"full_name\":{\"type\":\"string\"},\"is_open\":{\"type\":\"boolean\"},\"ratio\":{\"type\":\"number\"},\"count\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"level\":{\"type\":\"integer\",\"minimum\":0,\"maximum\":255},\"kind\":{\"type\":\"string\",\"const\":\"flat\"}},\"required\":[\"full_name\",\"is_open\",\"ratio\",\"count\",\"level\",\"kind\"]}",
		"{\"$schema\":\"http://json-schema.org/draft-07/schema#\",\"type\":\"object\",\"properties\":{\"full_name\":{\"type\":\"string\"},\"is_open\":{\"type\":\"boolean\"},\"ratio\":{\"type\":\"number\"},\"count\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"level\":{\"type\":\"integer\",\"minimum\":0,\"maximum\":255},\"kind\":{\"type\":\"string\",\"const\":\"flat\"}},\"required\":[\"full_name\",\"is_open\",\"ratio\",\"count\",\"level\",\"kind\"]}",
		"{\"type\":\"object\",\"properties\":{\"full_name\":{\"type\":\"string\"},\"is_open\":{\"type\":\"boolean\"},\"ratio\":{\"type\":\"number\"},\"count\":{\"type\":\"integer\",\"minimum\":-9007199254740991,\"maximum\":9007199254740991},\"level\":{\"type\":\"integer\",\"minimum\":0,\"maximum\":255},\"kind\":{\"type\":\"string\",\"enum\":[\"flat\"]}},\"required\":[\"full_name\",\"is_open\",\"ratio\",\"count\",\"level\",\"kind\"]}",
		0,
		0,
		0
	];
}
function type_eeed1acf() {
	return FlatType();
}
function MoneyType() {
	return defineType(MoneyType, getMoney, "Money", moneyCodec);
}
function moneyCodec() {
	return noAdapter("Money");
}
function ForeignType() {
	return defineType(ForeignType, getForeign, "Foreign", foreignCodec);
}
function foreignCodec() {
	return noAdapter("Foreign");
}
function objectType() {
	return defineType(objectType, "c9d608d864e2", "object", objectCodec, () => [TreeType()]);
}
function objectCodec(dataCodec) {
	const keys = jsonKeys("[\"data\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const data = dataCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { data };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = dataCodec.write(value.data, run, at.key, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
function templateType() {
	return defineType(templateType, "template ^n(?:[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?|0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$", "template", templateCodec);
}
function templateCodec() {
	return templateCodec$2(/^n(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$/, "`n${number}`");
}
function NestedType() {
	return defineType(NestedType, "d6cb216238f2", "Nested", nestedCodec, () => [arrayWithReaderOf(NestedType(), nestedArrayReader)]);
}
function nestedCodec(targetCodec) {
	return forwardCodec(targetCodec);
}
function tupleType() {
	return defineType(tupleType, "839467dac3b3", "tuple", tupleCodec, () => [stringType(), epochMillisType()]);
}
function tupleCodec(elementCodec, elementCodec2) {
	return tupleCodec$1(1, [elementCodec, elementCodec2]);
}
function objectType3() {
	return defineType(objectType3, "37adcdd6f768", "object", objectCodec2);
}
function objectCodec2() {
	const keys = jsonKeys("[\"a\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const a = found === void 0 ? mismatch(run, at.key, void 0, "a value") : found === null ? null : typeof found === "string" ? found : checkString(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { a };
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			at = at.next;
			found = value.a;
			json[at.key] = found === null ? null : checkString(found, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const a = value.a;
				if (!(a === null || typeof a === "string")) return;
				return (a === null ? "{\"a\":null" : "{\"a\":\"" + escaped(a) + "\"") + "}";
			} catch {}
		}
	};
}
function getDate2() {
	return Date;
}
function unionType() {
	return defineType(unionType, "88948fbb976e", "union", unionCodec, () => [
		tupleType2(),
		dateType(),
		getDate2,
		objectType5(),
		objectType6(),
		numberType()
	]);
}
function unionCodec(tupleCodec3, dateCodec, getDate, objectCodec3, objectCodec4, numberCodec) {
	return unionCodec$1("a date, a number, an object or an array of 2", [
		[
			tupleCodec3,
			["array"],
			(value) => Array.isArray(value) && value.length === 2 ? 1 : 0,
			void 0,
			2
		],
		[
			dateCodec,
			["string"],
			(value) => fitOfInstance(value, getDate())
		],
		[
			objectCodec3,
			["object"],
			(value) => isRecord(value) && value.id !== void 0 && value.name !== void 0 ? fitOfProperties(value.id, value.name) : 0,
			[
				[["id"], ["name"]],
				[],
				["id", "name"]
			]
		],
		[
			objectCodec4,
			["object"],
			(value) => isRecord(value) && value.id !== void 0 ? fitOfProperties(value.id) : 0,
			[
				[["id"]],
				[],
				["id"]
			]
		],
		[
			numberCodec,
			["number"],
			(value) => typeof value === "number" ? 1 : 0
		]
	]);
}
function unionType2() {
	return defineType(unionType2, "127081b36ef8", "union", unionCodec3, () => [objectType7(), stringType()]);
}
function unionCodec3(objectCodec3, stringCodec) {
	return unionCodec$1("a string or an object", [[
		objectCodec3,
		["object"],
		(value) => isRecord(value) ? fitOfProperties(value.id) : 0,
		[
			[],
			[],
			["id"]
		]
	], [
		stringCodec,
		["string"],
		(value) => typeof value === "string" ? 1 : 0
	]]);
}
function unionType3() {
	return defineType(unionType3, "ea79827dd553", "union", unionCodec4, () => [stringType(), recordOf(stringType(), intType())]);
}
function unionCodec4(stringCodec, recordCodec) {
	return unionCodec$1("a string or Record", [[
		stringCodec,
		["string"],
		(value) => typeof value === "string" ? 1 : 0
	], [
		recordCodec,
		["object"],
		(value) => fitOfRecord(value)
	]]);
}
function objectType4() {
	return defineType(objectType4, "9510b9d662b7", "object", objectCodec5);
}
function objectCodec5() {
	const keys = jsonKeys("[\"word\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const word = typeof found === "string" ? found : checkString(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { word };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkString(value.word, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const word = value.word;
				if (!(typeof word === "string")) return;
				return "{\"word\":\"" + escaped(word) + "\"}";
			} catch {}
		}
	};
}
function tupleType2() {
	return defineType(tupleType2, "11f477822ced", "tuple", tupleCodec4, () => [intType()]);
}
function tupleCodec4(elementCodec) {
	const general = tupleCodec$1(2, [elementCodec, elementCodec]);
	return {
		read(json, run, key, depth) {
			if (Array.isArray(json) && json.length === 2 && isInt(json[0]) && isInt(json[1]) && depth < run.maxDepth) return run.owned || run.shareInput ? json : [...json];
			return general.read(json, run, key, depth);
		},
		write(value, run, key, depth) {
			if (Array.isArray(value) && value.length === 2 && isInt(value[0]) && isInt(value[1]) && depth < run.maxDepth) return run.owned || run.shareInput ? value : [...value];
			return general.write(value, run, key, depth);
		}
	};
}
function objectType5() {
	return defineType(objectType5, "908a4ef86f41", "object", objectCodec6);
}
function objectCodec6() {
	const keys = jsonKeys("[\"id\",\"name\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const id = isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const name = typeof found === "string" ? found : checkString(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return {
				id,
				name
			};
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.id, run, at.key);
			json[(at = at.next).key] = checkString(value.name, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const id = value.id;
				if (!isInt(id)) return;
				const name = value.name;
				if (!(typeof name === "string")) return;
				return "{\"id\":" + id + ",\"name\":\"" + escaped(name) + "\"}";
			} catch {}
		}
	};
}
function objectType6() {
	return defineType(objectType6, "e622a0cf1caa", "object", objectCodec7);
}
function objectCodec7() {
	const keys = jsonKeys("[\"id\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const id = isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { id };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.id, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const id = value.id;
				if (!isInt(id)) return;
				return "{\"id\":" + id + "}";
			} catch {}
		}
	};
}
function objectType7() {
	return defineType(objectType7, "f682c1e4af2e", "object", objectCodec8);
}
function objectCodec8() {
	const keys = jsonKeys("[\"id\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const id = found === void 0 ? void 0 : isInt(found) ? found : checkInt(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			const object = {};
			if (id !== void 0) object.id = id;
			return object;
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			at = at.next;
			found = value.id;
			if (found !== void 0) json[at.key] = checkInt(found, run, at.key);
			return finish(json, run, key, mark);
		}
	};
}
// main.ts
function reads(adapter, text, value, options) {
	assert.deepEqual(adapter.fromJson(text, options), value);
}
function both(adapter, text, value) {
	reads(adapter, text, value);
	assert.equal(adapter.toJson(value), text);
	assert.deepEqual(adapter.fromJsonValue(adapter.toJsonValue(value)), value);
}
function issuesOf(work) {
	try {
		work();
	} catch (error) {
		return error.issues.map(({ code, path }) => `${code} at ${path.join(".") || "$"}`).join(", ");
	}
	return "none";
}
function rejects(adapter, text, issues, options) {
	assert.equal(issuesOf(() => adapter.fromJson(text, options)), issues);
}
function refuses(adapter, value, issues) {
	assert.equal(issuesOf(() => adapter.toJson(value)), issues);
}
function integer(adapter, min, max) {
	both(adapter, `${min}`, min);
	both(adapter, `${max}`, max);
	rejects(adapter, `${min - 1}`, "range at $");
	rejects(adapter, `${max + 1}`, "range at $");
	rejects(adapter, "0.5", "type at $");
}
function make(model, properties) {
	return Object.assign(new model(), properties);
}
var Flat = class {
	fullName;
	isOpen;
	ratio;
	count;
	level;
	kind;
};
var Limited = class {
	stars;
	code;
	word;
	even;
};
var Lenient = class {
	color;
	size;
	lucky;
	tags;
	age;
};
var Even = class {
	value;
	constructor(value) {
		this.value = value;
		if (value % 2) throw new RangeError("odd");
	}
};
var Gauge = class {
	#level = 0;
	get level() {
		if (this.#level < 0) throw new RangeError("negative");
		return this.#level;
	}
	set level(level) {
		this.#level = level;
	}
};
var Unbuildable = class {};
var Envelope = class {
	id;
	paging;
	extras;
};
var Shape = class {};
var Disc = class extends Shape {
	radius;
};
var Square = class extends Shape {
	side;
};
/** @json { by: "name", naming: "kebab-case" } */
var Finish = /* @__PURE__ */ function(Finish) {
	Finish[Finish["HighGloss"] = 0] = "HighGloss";
	Finish[Finish["Matt"] = 1] = "Matt";
	return Finish;
}(Finish || {});
var Money = class {
	cents;
	constructor(cents) {
		this.cents = cents;
	}
};
const moneyText = /* @__PURE__ */ customAdapterOf(type_b02fb7c6, wire_b02fb7c6, {
	register: true,
	decode: (text, { next }) => text === "next" ? next.fromJsonValue({}) : new Money(Math.round(Number(text) * 100)),
	encode: (money) => (money.cents / 100).toFixed(2)
});
const hex = /* @__PURE__ */ customAdapterOf(type_d4f12bc9, wire_d4f12bc9, {
	decode: (text, { fail }) => /^[\da-f]+$/.test(text) ? Number.parseInt(text, 16) : fail("not hex"),
	encode: (number) => number.toString(16)
});
const viaRegistry = /* @__PURE__ */ customAdapterWithRegistryOf(type_f6dd1576, wire_f6dd1576, { decode: (json, context) => context.registry.adapter(/* @__PURE__ */ typeRefFrom(type_d4241639)).fromJsonValue(json) });
const upper = /* @__PURE__ */ customAdapterOf(type_259f1fba, wire_259f1fba, { decode: (text) => text.toUpperCase() });
var Foreign = class {
	callback = () => 1;
};
const foreignText = /* @__PURE__ */ customAdapterOf(type_2209575d, wire_2209575d, {
	decode: () => new Foreign(),
	encode: () => "foreign"
});
const wrappedTree = /* @__PURE__ */ customAdapterOf(type_2e29a4fb, wire_2e29a4fb, {
	decode: ({ data }) => data,
	encode: (data) => ({ data })
});
const FLAT = "{\"full_name\":\"A \\\"B\\\"\",\"is_open\":true,\"ratio\":0.5,\"count\":2,\"level\":255,\"kind\":\"flat\"}";
const flat = () => make(Flat, {
	fullName: "A \"B\"",
	isOpen: true,
	ratio: .5,
	count: 2,
	level: 255,
	kind: "flat"
});
const checks = {
	primitives() {
		both(/* @__PURE__ */ adapterOf(type_30726c5d), "\"a\"", "a");
		both(/* @__PURE__ */ adapterOf(type_66e81263), "1.5", 1.5);
		both(/* @__PURE__ */ adapterOf(type_16cf5d80), "true", true);
		both(/* @__PURE__ */ adapterOf(type_a6c421bd), "\"😀\"", "😀");
		both(/* @__PURE__ */ adapterOf(type_bf240f25), "\"on\"", "on");
		both(/* @__PURE__ */ adapterOf(type_99a0c7de), "\"a\"", "a");
		both(/* @__PURE__ */ adapterOf(type_ca63f700), "\"n1\"", "n1");
		both(/* @__PURE__ */ adapterOf(type_110aec47), "[]", []);
		rejects(/* @__PURE__ */ adapterOf(type_4829c097), "1", "type at $");
		rejects(/* @__PURE__ */ adapterOf(type_e2618449), "\"1\"", "type at $");
		rejects(/* @__PURE__ */ adapterOf(type_85cf4b80), "null", "null at $");
		rejects(/* @__PURE__ */ adapterOf(type_6f22291c), "\"ab\"", "format at $");
		rejects(/* @__PURE__ */ adapterOf(type_73513e24), "\"off\"", "enum at $");
		rejects(/* @__PURE__ */ adapterOf(type_ebf57b7d), "\"n\"", "format at $");
		rejects(/* @__PURE__ */ adapterOf(type_b3b1d095), "[1]", "type at 0");
	},
	integers() {
		integer(/* @__PURE__ */ adapterOf(type_f8af4277), -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
		integer(/* @__PURE__ */ adapterOf(type_761439d4), -128, 127);
		integer(/* @__PURE__ */ adapterOf(type_0c702232), -32768, 32767);
		integer(/* @__PURE__ */ adapterOf(type_f0c4875f), -0x80000000, 0x7fffffff);
		integer(/* @__PURE__ */ adapterOf(type_8d67f621), 0, 255);
		integer(/* @__PURE__ */ adapterOf(type_b2ea67ad), 0, 65535);
		integer(/* @__PURE__ */ adapterOf(type_06ebb42c), 0, 0xffffffff);
		both(/* @__PURE__ */ adapterOf(type_f95d85f9), "9007199254740993", 9007199254740993n);
		both(/* @__PURE__ */ adapterOf(type_3ff0b06e), "\"9007199254740993\"", 9007199254740993n);
	},
	"dates, URLs and bytes"() {
		both(/* @__PURE__ */ adapterOf(type_d0d00984), "\"1970-01-02T00:00:00.000Z\"", /* @__PURE__ */ new Date(864e5));
		both(/* @__PURE__ */ adapterOf(type_83c1de14), "86400", /* @__PURE__ */ new Date(86400));
		both(/* @__PURE__ */ adapterOf(type_48e79b22), "86400", /* @__PURE__ */ new Date(864e5));
		both(/* @__PURE__ */ adapterOf(type_e76cd649), "\"AQL/\"", new Uint8Array([
			1,
			2,
			255
		]));
		assert.equal(adapterOf(type_1fc4e0c0).fromJson("\"https://example.com/a\"").pathname, "/a");
		rejects(/* @__PURE__ */ adapterOf(type_32397b09), "\"soon\"", "format at $");
		rejects(/* @__PURE__ */ adapterOf(type_bfd95da5), "\"/a\"", "format at $");
		rejects(/* @__PURE__ */ adapterOf(type_addbfb9b), "\"?\"", "format at $");
	},
	"values that are passed through"() {
		both(/* @__PURE__ */ adapterOf(type_a5272b65), "[1,\"a\",null,{\"b\":[]}]", [
			1,
			"a",
			null,
			{ b: [] }
		]);
		both(/* @__PURE__ */ adapterOf(type_5629cf48), "{\"a\":1}", { a: 1 });
		rejects(/* @__PURE__ */ adapterOf(type_011a633c), "1", "type at $");
	},
	collections() {
		both(/* @__PURE__ */ adapterOf(type_2d9806b8), "[1,2]", [1, 2]);
		both(/* @__PURE__ */ adapterOf(type_9fcf5f02), "[\"a\",null]", ["a", null]);
		both(/* @__PURE__ */ adapterOf(type_ff1adffc), `[${FLAT}]`, [flat()]);
		both(/* @__PURE__ */ adapterOf(type_dcb0d516), "[[],[[]]]", [[], [[]]]);
		both(/* @__PURE__ */ adapterOf(type_70f15b69), "[\"a\"]", /* @__PURE__ */ new Set(["a"]));
		both(/* @__PURE__ */ adapterOf(type_68ed11fe), "{\"1\":\"a\"}", /* @__PURE__ */ new Map([[1, "a"]]));
		both(/* @__PURE__ */ adapterOf(type_058b486a), "{\"a\":1}", { a: /* @__PURE__ */ new Date(1) });
		both(/* @__PURE__ */ adapterOf(type_70b2b70b), "{\"1.5\":\"a\"}", { 1.5: "a" });
		both(/* @__PURE__ */ adapterOf(type_0f61570f), "[\"a\",1]", ["a", /* @__PURE__ */ new Date(1)]);
		rejects(/* @__PURE__ */ adapterOf(type_e5000bc1), "[1,\"2\"]", "type at 1");
		rejects(/* @__PURE__ */ adapterOf(type_792860e5), "[1,null]", "type at 0, null at 1");
		rejects(/* @__PURE__ */ adapterOf(type_2b0524b9), "{\"a\":\"b\"}", "type at a");
		rejects(/* @__PURE__ */ adapterOf(type_35349c68), "[]", "type at $");
	},
	objects() {
		const adapter = /* @__PURE__ */ adapterOf(type_aa1868d4);
		both(adapter, FLAT, flat());
		reads(adapter, "{\"full_name\":7,\"is_open\":\"TRUE\",\"ratio\":\"0.5\",\"count\":\"2\",\"level\":\"255\",\"kind\":\"flat\"}", Object.assign(flat(), { fullName: "7" }), { coerce: true });
		rejects(adapter, "{\"full_name\":1,\"is_open\":1,\"ratio\":\"1\",\"count\":1.5,\"level\":256,\"kind\":\"round\"}", "type at full_name, type at is_open, type at ratio, type at count, range at level, enum at kind");
		rejects(adapter, FLAT.replace("{", "{\"other\":1,"), "unknown_key at other", { unknownKeys: "error" });
		rejects(adapter, "[]", "type at $");
		rejects(adapter, FLAT, "limit at $", { maxDepth: 0 });
		refuses(adapter, Object.assign(flat(), { ratio: NaN }), "range at ratio");
		refuses(adapter, [], "type at $");
		refuses(/* @__PURE__ */ adapterOf(type_b48b2a96), [Object.assign(flat(), { count: .5 })], "type at 0.count");
		assert.equal(adapter.toJson(flat(), { indent: 1 }), JSON.stringify(JSON.parse(FLAT), null, 1));
		assert.deepEqual(adapter.fromJsonValue(Object.assign(Object.create(null), JSON.parse(FLAT))), flat());
		both(/* @__PURE__ */ adapterOf(type_9810aec0), "{\"b\":1,\"q\":2}", {
			b: 1,
			q: 2
		});
	},
	"odd keys"() {
		const adapter = /* @__PURE__ */ adapterOf(type_73990804);
		both(adapter, "{\"initial\":\"a\",\"constructor\":\"b\",\"__proto__\":\"c\"}", {
			initial: "a",
			constructor: "b",
			parent: "c"
		});
		reads(adapter, "{\"initial\":\"a\"}", { initial: "a" });
		rejects(adapter, "{\"initial\":\"ab\",\"banned\":1}", "format at initial, type at banned");
	},
	constraints() {
		const adapter = /* @__PURE__ */ adapterOf(type_97fe75df);
		both(adapter, "{\"stars\":3,\"code\":\"😀😀\",\"word\":\"ab\",\"even\":2}", make(Limited, {
			stars: 3,
			code: "😀😀",
			word: "ab",
			even: 2
		}));
		rejects(adapter, "{\"stars\":4,\"code\":\"abc\",\"word\":\"ba\",\"even\":1}", "constraint at stars, constraint at code, constraint at word, constraint at even");
		rejects(adapter, "{\"stars\":0,\"code\":\"\"}", "constraint at stars, constraint at code");
	},
	"aliases, defaults and skipInvalid"() {
		const adapter = /* @__PURE__ */ adapterOf(type_f15b3daa);
		reads(adapter, "{\"colour\":\"red\",\"size\":null,\"sz\":2,\"tags\":[\"a\",1],\"age\":\"old\"}", make(Lenient, {
			color: "red",
			size: 2,
			lucky: [7],
			tags: ["a"]
		}));
		reads(adapter, "{\"color\":\"a\",\"colour\":\"b\",\"lucky\":[],\"age\":3}", make(Lenient, {
			color: "a",
			lucky: [],
			age: 3
		}));
	},
	"the user's code"() {
		both(/* @__PURE__ */ adapterOf(type_e493e871), "{\"value\":2}", new Even(2));
		rejects(/* @__PURE__ */ adapterOf(type_54627334), "[{\"value\":1}]", "constructor at 0");
		rejects(/* @__PURE__ */ adapterOf(type_78c2f62e), "{}", "constructor at $");
		assert.equal(adapterOf(type_51c2bad6).toJson(make(Gauge, { level: 2 })), "{\"level\":2}");
		refuses(/* @__PURE__ */ adapterOf(type_675f7600), make(Gauge, { level: -1 }), "custom at level");
	},
	"flatten, rest and index signatures"() {
		const adapter = /* @__PURE__ */ adapterOf(type_73d40351);
		both(adapter, "{\"id\":1,\"page\":2,\"a\":\"b\"}", make(Envelope, {
			id: 1,
			paging: { page: 2 },
			extras: { a: "b" }
		}));
		both(adapter, "{\"id\":1}", make(Envelope, {
			id: 1,
			extras: {}
		}));
		reads(adapter, "{\"id\":1,\"a\":\"b\"}", make(Envelope, {
			id: 1,
			extras: { a: "b" }
		}), { unknownKeys: "error" });
		refuses(adapter, make(Envelope, {
			id: 1,
			extras: { page: "b" }
		}), "duplicate_key at page");
		both(/* @__PURE__ */ adapterOf(type_8dec9461), "{\"unit\":\"m\",\"x-a\":\"b\"}", {
			unit: "m",
			"x-a": "b"
		});
		rejects(/* @__PURE__ */ adapterOf(type_81ebaece), "{\"unit\":\"m\",\"x-a\":\"b\",\"c\":1}", "unknown_key at c", { unknownKeys: "error" });
	},
	generics() {
		both(/* @__PURE__ */ adapterOf(type_8a1fefd2), "{\"held\":1}", { held: /* @__PURE__ */ new Date(1) });
		both(/* @__PURE__ */ adapterOf(type_f82ade9d), "[{\"held\":\"a\"},{}]", [{ held: "a" }, {}]);
		rejects(/* @__PURE__ */ adapterOf(type_9af60588), "{}", "missing at a");
		assert.equal(typeRefFrom(type_3239e877).typeArguments[0].rawType, Date);
	},
	labels() {
		const adapter = /* @__PURE__ */ adapterOf(type_dde9c874);
		both(adapter, "{\"type\":\"disc\",\"radius\":1}", make(Disc, { radius: 1 }));
		both(adapter, "{\"type\":4,\"side\":1}", make(Square, { side: 1 }));
		reads(adapter, "{\"type\":\"circle\",\"radius\":1}", make(Disc, { radius: 1 }), { unknownKeys: "error" });
		reads(adapter, "{\"type\":\"4\",\"side\":1}", make(Square, { side: 1 }), { coerce: true });
		rejects(adapter, "{\"type\":\"star\"}", "label at type");
		rejects(/* @__PURE__ */ adapterOf(type_12c7b237), "{\"type\":4,\"radius\":1}", "label at type");
		refuses(adapter, {}, "label at $");
		const changes = /* @__PURE__ */ adapterOf(type_01b0b819);
		const text = "[{\"did\":\"Removed\",\"row\":1},{\"did\":\"Added\",\"row\":2}]";
		reads(changes, text, [{ row: 1 }, { row: 2 }], { unknownKeys: "error" });
		assert.equal(changes.toJson(changes.fromJson(text)), text);
	},
	"untagged unions"() {
		const adapter = /* @__PURE__ */ adapterOf(type_62e4a935);
		both(adapter, "\"1970-01-01T00:00:00.000Z\"", /* @__PURE__ */ new Date(0));
		both(adapter, "1", 1);
		both(adapter, "{\"id\":1}", { id: 1 });
		both(adapter, "{\"id\":1,\"name\":\"a\"}", {
			id: 1,
			name: "a"
		});
		both(adapter, "[1,2]", [1, 2]);
		rejects(adapter, "true", "union at $");
		refuses(adapter, true, "union at $");
		refuses(/* @__PURE__ */ adapterOf(type_d0bde7df), 1, "union at $");
		both(/* @__PURE__ */ adapterOf(type_92a3891c), "{\"a\":1}", { a: 1 });
	},
	enums() {
		both(/* @__PURE__ */ adapterOf(type_96401fed), "\"high-gloss\"", 0);
		rejects(/* @__PURE__ */ adapterOf(type_c9b5f6e9), "\"HighGloss\"", "enum at $");
		reads(/* @__PURE__ */ enumAdapterOf(type_d4d2beab, { fallback: 1 }), "\"rough\"", 1);
	},
	"custom adapters"() {
		both(/* @__PURE__ */ adapterOf(type_872077bd), "[\"ff\"]", [255]);
		rejects(/* @__PURE__ */ adapterOf(type_f149b1c6), "[\"z\"]", "custom at 0");
		both(/* @__PURE__ */ adapterOf(type_fb5d51b4), "[\"1.50\"]", [new Money(150)]);
		reads(viaRegistry, "1", /* @__PURE__ */ new Date(1e3));
		assert.throws(() => adapterOf(type_d46cf667).fromJson("[\"next\"]"), /no adapter for Money/);
		both(/* @__PURE__ */ adapterOf(type_84cb80ee, createRegistry(wrappedTree)), "[{\"data\":{\"size\":1}}]", [{ size: 1 }]);
	},
	registries() {
		both(registry.adapter(Flat), FLAT, flat());
		assert.equal(registry.byName("Disc"), Disc);
		reads(/* @__PURE__ */ adapterOf(type_32b5394f, createRegistry(upper)), "{\"word\":\"a\"}", { word: "A" });
		reads(/* @__PURE__ */ adapterOf(type_40156952, createRegistry(upper)), "{\"word\":\"a\"}", { word: "a" });
		assert.equal(adapterOf(type_bb146906, createRegistry(foreignText)).toJson([new Foreign()]), "[\"foreign\"]");
		assert.throws(() => adapterOf(type_85f0e1db).fromJson("\"2024-05-01\""), /no adapter for Date/);
	},
	schemas() {
		assert.equal(jsonSchemaOf(schema_3622565e).maximum, 255);
		const adapter = /* @__PURE__ */ schemaAdapterOf(type_eeed1acf, schema_eeed1acf);
		both(adapter, FLAT, flat());
		assert.ok(JSON.stringify(adapter["~standard"].jsonSchema.input({ target: "draft-07" })).includes("full_name"));
	},
	"direct calls"() {
		assert.deepEqual(blankOf(["a"]), { a: void 0 });
		assert.deepEqual([canConcatenate({}, void 0), canConcatenate({}, {})], [true, false]);
		assert.equal(escaped("a\"\n"), "a\\\"\\n");
		assert.throws(() => noAdapter("Money"), /no adapter for Money/);
		const codec = {
			read: () => 1,
			write: () => 2
		};
		assert.equal(flatOf(() => codec).call(void 0).read(), 1);
	}
};
function getEvenCheck() {
	return ((n) => n % 2 === 0 || "odd");
}
function getLuckyDefault() {
	return (() => [7]);
}
function getFlat() {
	return Flat;
}
function flatCodec() {
	const keys = jsonKeys("[\"full_name\",\"is_open\",\"ratio\",\"count\",\"level\",\"kind\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const fullName = typeof found === "string" ? found : checkString(found, run, at.key);
			found = json[(at = at.next).key];
			const isOpen = typeof found === "boolean" ? found : checkBoolean(found, run, at.key);
			found = json[(at = at.next).key];
			const ratio = isNumber(found) ? found : checkNumber(found, run, at.key);
			found = json[(at = at.next).key];
			const count = isInt(found) ? found : checkInt(found, run, at.key);
			const level = checkIntIn(json[(at = at.next).key], run, at.key, 0, 255);
			const kind = checkLiteral(json[(at = at.next).key], run, at.key, "flat");
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const flat = new Flat();
				flat.fullName = fullName;
				flat.isOpen = isOpen;
				flat.ratio = ratio;
				flat.count = count;
				flat.level = level;
				flat.kind = kind;
				return flat;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkString(value.fullName, run, at.key);
			json[(at = at.next).key] = checkBoolean(value.isOpen, run, at.key);
			json[(at = at.next).key] = checkNumber(value.ratio, run, at.key);
			json[(at = at.next).key] = checkInt(value.count, run, at.key);
			json[(at = at.next).key] = checkIntIn(value.level, run, at.key, 0, 255);
			json[(at = at.next).key] = checkLiteral(value.kind, run, at.key, "flat");
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const fullName = value.fullName;
				if (!(typeof fullName === "string")) return;
				const isOpen = value.isOpen;
				if (!(typeof isOpen === "boolean")) return;
				const ratio = value.ratio;
				if (!isNumber(ratio)) return;
				const count = value.count;
				if (!isInt(count)) return;
				const level = value.level;
				if (!(isInt(level) && level >= 0 && level <= 255)) return;
				if (!(value.kind === "flat")) return;
				return "{\"full_name\":\"" + escaped(fullName) + (isOpen ? "\",\"is_open\":true" : "\",\"is_open\":false") + ",\"ratio\":" + ratio + ",\"count\":" + count + ",\"level\":" + level + ",\"kind\":\"flat\"}";
			} catch {}
		}
	};
}
function getLimited() {
	return Limited;
}
function limitedCodec(getEvenCheck2) {
	const keys = jsonKeys("[\"stars\",\"code\",\"word\",\"even\"]");
	const pattern = /^a/;
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const stars = found === void 0 ? void 0 : checkRange(isNumber(found) ? found : checkNumber(found, run, at.key), run, at.key, 1, 3);
			found = json[(at = at.next).key];
			const code = found === void 0 ? void 0 : checkLength(typeof found === "string" ? found : checkString(found, run, at.key), run, at.key, 1, 2);
			found = json[(at = at.next).key];
			const word = found === void 0 ? void 0 : checkPattern(typeof found === "string" ? found : checkString(found, run, at.key), run, at.key, pattern);
			found = json[(at = at.next).key];
			const even = found === void 0 ? void 0 : checkWith(isNumber(found) ? found : checkNumber(found, run, at.key), run, at.key, getEvenCheck2);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const limited = new Limited();
				if (stars !== void 0) limited.stars = stars;
				if (code !== void 0) limited.code = code;
				if (word !== void 0) limited.word = word;
				if (even !== void 0) limited.even = even;
				return limited;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			at = at.next;
			found = value.stars;
			if (found !== void 0) json[at.key] = checkNumber(found, run, at.key);
			at = at.next;
			found = value.code;
			if (found !== void 0) json[at.key] = checkString(found, run, at.key);
			at = at.next;
			found = value.word;
			if (found !== void 0) json[at.key] = checkString(found, run, at.key);
			at = at.next;
			found = value.even;
			if (found !== void 0) json[at.key] = checkNumber(found, run, at.key);
			return finish(json, run, key, mark);
		}
	};
}
function getLenient() {
	return Lenient;
}
function lenientCodec(getLuckyDefault2, luckyCodec, tagsCodec) {
	const [colorKey, colourKey, sizeKey, szKey] = jsonKeys("[\"color\",\"colour\",\"size\",\"sz\"]");
	const keys = jsonKeys("[\"lucky\",\"tags\",\"age\",\"color\",\"colour\",\"size\",\"sz\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const colorAt = pickKey(json, colorKey, colourKey);
			found = getOwn(json, colorAt);
			const color = found === void 0 ? void 0 : typeof found === "string" ? found : checkString(found, run, colorAt);
			const sizeAt = pickNonNullKey(json, sizeKey, szKey);
			let size = getOwn(json, sizeAt);
			if (size === null) size = void 0;
			if (size !== void 0) size = isNumber(size) ? size : checkNumber(size, run, sizeAt);
			found = json[(at = at.next).key];
			const lucky = found === void 0 ? defaultOf(getLuckyDefault2, run, at.key) : luckyCodec.read(found, run, at.key, depth + 1);
			let tags = json[(at = at.next).key];
			if (tags !== void 0) tags = unlessInvalid(run, (run) => tagsCodec.read(tags, run, at.key, depth + 1));
			let age = json[(at = at.next).key];
			if (age !== void 0) age = unlessInvalid(run, (run) => isNumber(age) ? age : checkNumber(age, run, at.key));
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const lenient = new Lenient();
				if (color !== void 0) lenient.color = color;
				if (size !== void 0) lenient.size = size;
				lenient.lucky = lucky;
				if (tags !== void 0) lenient.tags = tags;
				if (age !== void 0) lenient.age = age;
				return lenient;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			found = value.color;
			if (found !== void 0) json[colorKey] = checkString(found, run, colorKey);
			found = value.size;
			if (found !== void 0) json[sizeKey] = checkNumber(found, run, sizeKey);
			json[(at = at.next).key] = luckyCodec.write(value.lucky, run, at.key, depth + 1);
			at = at.next;
			found = value.tags;
			if (found !== void 0) json[at.key] = tagsCodec.write(found, run, at.key, depth + 1);
			at = at.next;
			found = value.age;
			if (found !== void 0) json[at.key] = checkNumber(found, run, at.key);
			return finish(json, run, key, mark);
		}
	};
}
function getEven() {
	return Even;
}
function evenCodec() {
	const keys = jsonKeys("[\"value\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const value2 = isNumber(found) ? found : checkNumber(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				return new Even(value2);
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkNumber(value.value, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const value2 = value.value;
				if (!isNumber(value2)) return;
				return "{\"value\":" + value2 + "}";
			} catch {}
		}
	};
}
function getGauge() {
	return Gauge;
}
function gaugeCodec() {
	const keys = jsonKeys("[\"level\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const level = isNumber(found) ? found : checkNumber(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const gauge = new Gauge();
				gauge.level = level;
				return gauge;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			at = at.next;
			found = guarded(() => value.level, run, at.key, run);
			if (found !== run) json[at.key] = checkNumber(found, run, at.key);
			return finish(json, run, key, mark);
		}
	};
}
function getUnbuildable() {
	return Unbuildable;
}
function unbuildableCodec() {
	jsonKeys("[]");
	return {
		read(json, run, key) {
			return report(run, key, "constructor", "an abstract class cannot be read; give it a discriminator, or read a subclass");
		},
		write(value, run, key, depth) {
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			return finish({}, run, key, mark);
		}
	};
}
function getEnvelope() {
	return Envelope;
}
function envelopeCodec(pagingCodec, extrasCodec) {
	const keys = jsonKeys("[\"id\"]");
	const keys2 = jsonKeys("[\"page\"]");
	const start = chainOf(keys);
	const keys3 = jsonKeys("[\"id\",\"page\"]");
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const claimed = claimedKeys(keys, owner);
			found = json[(at = at.next).key];
			const id = isInt(found) ? found : checkInt(found, run, at.key);
			const paging = hasAnyKey(json, keys2) ? pagingCodec.read(json, run, void 0, depth, claimed) : void 0;
			const extras = extrasCodec.read(takeUnclaimed(json, claimed), run, void 0, depth);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, listOf(claimed), run, key, mark, owner)) return;
			try {
				const envelope = new Envelope();
				envelope.id = id;
				if (paging !== void 0) envelope.paging = paging;
				envelope.extras = extras;
				return envelope;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkInt(value.id, run, at.key);
			const paging = value.paging;
			if (paging !== void 0 && paging !== null) mergeEntries(json, pagingCodec.write(paging, run, void 0, depth), run);
			const extras = value.extras;
			mergeEntries(json, extrasCodec.write(extras, run, void 0, depth), run, keys3);
			return finish(json, run, key, mark);
		}
	};
}
function getShape() {
	return Shape;
}
function shapeCodec() {
	jsonKeys("[]");
	return {
		read(json, run, key) {
			return report(run, key, "constructor", "an abstract class cannot be read; give it a discriminator, or read a subclass");
		},
		write(value, run, key, depth) {
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			return finish({}, run, key, mark);
		}
	};
}
function getDisc() {
	return Disc;
}
function discCodec() {
	const [typeKey] = jsonKeys("[\"type\"]");
	const keys = jsonKeys("[\"radius\",\"type\"]");
	const labels = ["disc", "circle"];
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			checkLabel(json[typeKey], labels, run, typeKey);
			found = json[(at = at.next).key];
			const radius = isNumber(found) ? found : checkNumber(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const disc = new Disc();
				disc.radius = radius;
				return disc;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[typeKey] = "disc";
			json[(at = at.next).key] = checkNumber(value.radius, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const radius = value.radius;
				if (!isNumber(radius)) return;
				return "{\"type\":\"disc\",\"radius\":" + radius + "}";
			} catch {}
		}
	};
}
function getSquare() {
	return Square;
}
function squareCodec() {
	const [typeKey] = jsonKeys("[\"type\"]");
	const keys = jsonKeys("[\"side\",\"type\"]");
	const labels = [4];
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			checkLabel(json[typeKey], labels, run, typeKey);
			found = json[(at = at.next).key];
			const side = isNumber(found) ? found : checkNumber(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const square = new Square();
				square.side = side;
				return square;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[typeKey] = 4;
			json[(at = at.next).key] = checkNumber(value.side, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const side = value.side;
				if (!isNumber(side)) return;
				return "{\"type\":4,\"side\":" + side + "}";
			} catch {}
		}
	};
}
function getMoney() {
	return Money;
}
function getForeign() {
	return Foreign;
}
function getHex() {
	return hex;
}
export { getUnbuildable as $mw_0879f61c8b, unbuildableCodec as $mw_11984b5879, getEven as $mw_11f6a7f2a5, getGauge as $mw_169d584b34, getFlat as $mw_204cca7161, getLimited as $mw_235bfe7365, getShape as $mw_2b4787585f, getSquare as $mw_449541b475, gaugeCodec as $mw_4c54e310b6, getMoney as $mw_5790f9664a, envelopeCodec as $mw_5c871be536, lenientCodec as $mw_81bafb9779, squareCodec as $mw_8c5eb39d8b, getEvenCheck as $mw_9d3c557c9e, getForeign as $mw_9d9bb2eb58, getDisc as $mw_a2b763bc07, getLenient as $mw_b143888c02, shapeCodec as $mw_cc801d90aa, getHex as $mw_cf2a802ad1, limitedCodec as $mw_d570cd8f5a, getEnvelope as $mw_dc7046d154, discCodec as $mw_dc8e515399, getLuckyDefault as $mw_e1b8902bd9, flatCodec as $mw_f7179edcb1, evenCodec as $mw_fdce683d04, checks, moneyText };
