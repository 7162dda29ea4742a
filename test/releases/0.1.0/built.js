import { adapterOf, arrayOf, bigintStringType, bigintType, bytesType, canWrite, checkLabel, checkNumber, checkRange, checkString, claimLabel, claimedKeys, closeObject, customAdapterOf, dateType, defaultOf, defineType, enumCodec, epochSecondsType, finish, fitOfProperties, flatOf, flattenedOf, getOwn, intType, isPlain, isRecord, jsonKeys, labelled, listModels, listOf, mapOf, mergeEntries, mismatch, nullableOf, numberType, openObject, pickKey, projectRegistry, recordOf, replaceableOf, report, setOf, skippingOf, stringType, takeUnclaimed, templateCodec as templateCodec$1, threw, tupleCodec as tupleCodec$1, unionCodec as unionCodec$1, unknownLabel, unknownSubtype, unknownType, unlessInvalid, urlType, usingOf } from "modelwire/internal";
// \0virtual:modelwire/type/main.ts/Code.js
function CodeType() {
	return defineType(CodeType, getCode, "Code", codeCodec, () => [templateType()]);
}
function templateType() {
	return defineType(templateType, "template ^D-(?:[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?|0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$", "template", templateCodec);
}
function templateCodec() {
	return templateCodec$1(/^D-(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$/, "`D-${number}`");
}
// \0virtual:modelwire/type/main.ts/Finish.js
function FinishType() {
	return defineType(FinishType, "46a44b3871d0", "Finish", finishCodec);
}
function finishCodec() {
	return enumCodec([[0, "high-gloss"], [1, "other"]], 1);
}
// \0virtual:modelwire/type/main.ts/Page.js
function PageType(T) {
	return defineType(PageType, "e4fec0381759", "Page", pageCodec, () => [arrayOf(T), nullableOf(urlType())], [T]);
}
function pageCodec(itemsCodec, nextCodec) {
	const keys = jsonKeys("[\"items\",\"next\"]");
	const [itemsKey, nextKey] = keys;
	return {
		read(input, run, key, depth, owner) {
			let at;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const items = itemsCodec.read(json[at = itemsKey], run, at, depth + 1);
			const next = nextCodec.read(json[at = nextKey] ?? null, run, at, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return {
				items,
				next
			};
		},
		write(value, run, key, depth) {
			let at, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[at = itemsKey] = itemsCodec.write(value.items, run, at, depth + 1);
			found = value.next;
			if (found !== null || !run.omitNulls) json[at = nextKey] = nextCodec.write(found, run, at, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
// \0virtual:modelwire/type/main.ts/Disc.js
function getDisc$2() {
	return Disc;
}
function DiscType$1() {
	return defineType(DiscType$1, getDisc$2, "Disc", discCodec, () => [usingOf(getHexColor, replaceableOf(numberType()))]);
}
// \0virtual:modelwire/type/main.ts/Box.js
function getBox$2() {
	return Box;
}
function BoxType() {
	return defineType(BoxType, getBox$2, "Box", boxCodec, () => [
		usingOf(getHexColor, replaceableOf(numberType())),
		getSidesDefault,
		tupleType()
	]);
}
function tupleType() {
	return defineType(tupleType, "11f477822ced", "tuple", tupleCodec, () => [intType()]);
}
function tupleCodec(elementCodec) {
	const general = tupleCodec$1(2, [elementCodec, elementCodec]);
	return {
		read(json, run, key, depth) {
			if (Array.isArray(json) && json.length === 2 && Number.isSafeInteger(json[0]) && Number.isSafeInteger(json[1]) && depth < run.maxDepth) return run.owned ? json : [...json];
			return general.read(json, run, key, depth);
		},
		write(value, run, key, depth) {
			if (Array.isArray(value) && value.length === 2 && Number.isSafeInteger(value[0]) && Number.isSafeInteger(value[1]) && depth < run.maxDepth) return run.owned ? value : [...value];
			return general.write(value, run, key, depth);
		}
	};
}
// \0virtual:modelwire/type/main.ts/Shape.js
function getDisc2() {
	return Disc;
}
function getBox2() {
	return Box;
}
function ShapeType() {
	return defineType(ShapeType, getShape, "Shape", shapeCodec$1, () => [
		DiscType$1(),
		BoxType(),
		getDisc2,
		getBox2
	]);
}
function shapeCodec$1(discCodec, boxCodec, getDisc, getBox) {
	const [shapeKey] = jsonKeys("[\"shape\"]");
	const labelKeys = [shapeKey];
	const labelledDisc = labelled(discCodec, shapeKey, "Disc");
	const labelledBox = labelled(boxCodec, shapeKey, "box");
	return {
		read(input, run, key, depth, owner) {
			const json = openObject(input, run, key, depth);
			if (!json) return;
			switch (json[shapeKey]) {
				case "Disc": return discCodec.read(json, run, key, depth, claimLabel(owner, labelKeys));
				case "box": return boxCodec.read(json, run, key, depth, claimLabel(owner, labelKeys));
				default: return unknownLabel(json[shapeKey], ["Disc", "box"], run, shapeKey, key);
			}
		},
		write(value, run, key, depth) {
			switch (value?.constructor) {
				case getDisc(): return labelledDisc.write(value, run, key, depth);
				case getBox(): return labelledBox.write(value, run, key, depth);
				default: return unknownSubtype(value, run, key, "one of \"Disc\", \"box\"");
			}
		}
	};
}
// \0virtual:modelwire/type/main.ts/Drawing.js
function getDrawing$2() {
	return Drawing;
}
function DrawingType() {
	return defineType(DrawingType, getDrawing$2, "Drawing", drawingCodec, () => [
		CodeType(),
		bigintType(),
		bigintStringType(),
		bytesType(),
		FinishType(),
		PageType(ShapeType()),
		mapOf(intType(), unionType()),
		flattenedOf(objectType(), "Drawing.audit"),
		skippingOf(setOf(stringType())),
		recordOf(stringType(), unknownType())
	]);
}
function unionType() {
	return defineType(unionType, "6b70307db4dd", "union", unionCodec, () => [
		objectType2(),
		stringType(),
		arrayOf(stringType())
	]);
}
function unionCodec(objectCodec, stringCodec, arrayCodec) {
	return unionCodec$1("a string, an array or an object", [
		[
			objectCodec,
			["object"],
			(value) => isRecord(value) && value.author !== void 0 ? fitOfProperties(value.author) : 0,
			[
				[["author"]],
				[],
				["author"]
			]
		],
		[
			stringCodec,
			["string"],
			(value) => typeof value === "string" ? 1 : 0
		],
		[
			arrayCodec,
			["array"],
			(value) => Array.isArray(value) ? 1 : 0
		]
	]);
}
function objectType() {
	return defineType(objectType, "cbebc56f2424", "object", objectCodec2, () => [dateType(), epochSecondsType()]);
}
function objectCodec2(createdAtCodec, changedAtCodec) {
	const keys = jsonKeys("[\"createdAt\",\"changedAt\"]");
	const [createdAtKey, changedAtKey] = keys;
	return {
		read(input, run, key, depth, owner) {
			let at;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const createdAt = createdAtCodec.read(json[at = createdAtKey], run, at, depth + 1);
			const changedAt = changedAtCodec.read(json[at = changedAtKey], run, at, depth + 1);
			if (!closeObject(json, keys, run, key, mark, owner, "error")) return;
			return {
				createdAt,
				changedAt
			};
		},
		write(value, run, key, depth) {
			let at;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[at = createdAtKey] = createdAtCodec.write(value.createdAt, run, at, depth + 1);
			json[at = changedAtKey] = changedAtCodec.write(value.changedAt, run, at, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
function objectType2() {
	return defineType(objectType2, "054330354126", "object", flatOf(objectCodec3));
}
function objectCodec3() {
	const keys = jsonKeys("[\"author\"]");
	const [authorKey] = keys;
	return {
		read(input, run, key, depth, owner) {
			let at;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const author = checkString(json[at = authorKey], run, at);
			if (!closeObject(json, keys, run, key, mark, owner, "error")) return;
			return { author };
		},
		write(value, run, key, depth) {
			let at;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[at = authorKey] = checkString(value.author, run, at);
			return finish(json, run, key, mark);
		}
	};
}
// \0virtual:modelwire/calls/main.ts/types.js
function type_d4f12bc9() {
	return numberType();
}
function wire_d4f12bc9() {
	return stringType();
}
function type_d20d18fe() {
	return DrawingType();
}
// \0virtual:modelwire/registry-object/registry-.js
const registry = projectRegistry("362a15ec866cf51f");
// \0virtual:adapter-registry
function getDisc$1() {
	return Disc;
}
function getBox$1() {
	return Box;
}
function getDrawing$1() {
	return Drawing;
}
listModels(registry, [
	[
		getShape,
		"Shape",
		ShapeType
	],
	[
		getDisc$1,
		"Disc",
		DiscType
	],
	[
		getBox$1,
		"Box",
		BoxType
	],
	[
		getCode,
		"Code",
		CodeType
	],
	[
		getDrawing$1,
		"Drawing",
		DrawingType
	]
], () => []);
function DiscType() {
	return defineType(DiscType, getDisc$1, "Disc", discCodec, () => [usingOf(getHexColor, replaceableOf(numberType()))]);
}
// \0virtual:adapter-registry-for/main.ts/registry-.js
function getDisc() {
	return Disc;
}
function getBox() {
	return Box;
}
function getDrawing() {
	return Drawing;
}
listModels(registry, [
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
		getBox,
		"Box",
		BoxType
	],
	[
		getCode,
		"Code",
		CodeType
	],
	[
		getDrawing,
		"Drawing",
		DrawingType
	]
]);
// main.ts
const hexColor = /* @__PURE__ */ customAdapterOf(type_d4f12bc9, wire_d4f12bc9, {
	decode: (text) => Number.parseInt(text.slice(1), 16),
	encode: (color) => `#${color.toString(16)}`
});
var Shape = class {
	fillColor;
};
var Disc = class extends Shape {
	radius = 1;
};
var Box = class extends Shape {
	sides;
};
var Code = class {
	text;
	constructor(text) {
		this.text = text;
	}
};
var Drawing = class {
	code;
	serial;
	checksum;
	preview;
	finish;
	shapes;
	notes;
	audit;
	tags;
	extras;
	constructor(code, serial, checksum, preview, finish, shapes, notes) {
		this.code = code;
		this.serial = serial;
		this.checksum = checksum;
		this.preview = preview;
		this.finish = finish;
		this.shapes = shapes;
		this.notes = notes;
	}
};
const drawing = /* @__PURE__ */ adapterOf(type_d20d18fe);
function getSidesDefault() {
	return (() => [1, 1]);
}
function getShape() {
	return Shape;
}
function shapeCodec(fillColorCodec) {
	const [fillColorKey] = jsonKeys("[\"fill_color\"]");
	return {
		read(json, run, key) {
			return report(run, key, "constructor", "an abstract class cannot be read; give it a discriminator, or read a subclass");
		},
		write(value, run, key, depth) {
			let at, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			found = value.fillColor;
			if (found !== void 0) json[at = fillColorKey] = fillColorCodec.write(found, run, at, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
function discCodec(fillColorCodec) {
	const keys = jsonKeys("[\"shape\",\"fill_color\",\"radius\",\"r\"]");
	const [shapeKey, fillColorKey, radiusKey, rKey] = keys;
	const labels = ["Disc"];
	return {
		read(input, run, key, depth, owner) {
			let at, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			checkLabel(json[shapeKey], labels, run, shapeKey);
			found = json[at = fillColorKey];
			const fillColor = found === void 0 ? void 0 : fillColorCodec.read(found, run, at, depth + 1);
			const radiusAt = pickKey(json, radiusKey, rKey);
			found = getOwn(json, radiusAt);
			const radius = found === void 0 ? void 0 : checkRange(checkNumber(found, run, radiusAt), run, radiusAt, 0, 100);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const disc = new Disc();
				if (fillColor !== void 0) disc.fillColor = fillColor;
				if (radius !== void 0) disc.radius = radius;
				return disc;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[shapeKey] = "Disc";
			found = value.fillColor;
			if (found !== void 0) json[at = fillColorKey] = fillColorCodec.write(found, run, at, depth + 1);
			json[at = radiusKey] = checkNumber(value.radius, run, at);
			return finish(json, run, key, mark);
		}
	};
}
function boxCodec(fillColorCodec, getSidesDefault2, sidesCodec) {
	const keys = jsonKeys("[\"shape\",\"fill_color\",\"sides\"]");
	const [shapeKey, fillColorKey, sidesKey] = keys;
	const labels = ["box"];
	return {
		read(input, run, key, depth, owner) {
			let at, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			checkLabel(json[shapeKey], labels, run, shapeKey);
			found = json[at = fillColorKey];
			const fillColor = found === void 0 ? void 0 : fillColorCodec.read(found, run, at, depth + 1);
			found = json[at = sidesKey];
			const sides = found === void 0 ? defaultOf(getSidesDefault2, run, at) : sidesCodec.read(found, run, at, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const box = new Box();
				if (fillColor !== void 0) box.fillColor = fillColor;
				box.sides = sides;
				return box;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[shapeKey] = "box";
			found = value.fillColor;
			if (found !== void 0) json[at = fillColorKey] = fillColorCodec.write(found, run, at, depth + 1);
			json[at = sidesKey] = sidesCodec.write(value.sides, run, at, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
function getCode() {
	return Code;
}
function codeCodec(textCodec) {
	return {
		read(json, run, key, depth) {
			if (json === void 0) return mismatch(run, key, json, "a value");
			const mark = run.issues.length;
			const text = textCodec.read(json, run, key, depth);
			if (run.issues.length > mark || run.maxDepth < 0) return;
			try {
				return new Code(text);
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			if (!canWrite(value, run, key, depth - 1)) return;
			const text = value.text;
			return textCodec.write(text, run, key, depth);
		}
	};
}
function drawingCodec(codeCodec2, serialCodec, checksumCodec, previewCodec, finishCodec, shapesCodec, notesCodec, auditCodec, tagsCodec, extrasCodec) {
	const keys = jsonKeys("[\"code\",\"serial\",\"checksum\",\"preview\",\"finish\",\"shapes\",\"notes\",\"tags\"]");
	const [codeKey, serialKey, checksumKey, previewKey, finishKey, shapesKey, notesKey, tagsKey] = keys;
	const keys2 = jsonKeys("[\"code\",\"serial\",\"checksum\",\"preview\",\"finish\",\"shapes\",\"notes\",\"createdAt\",\"changedAt\",\"tags\"]");
	return {
		read(input, run, key, depth, owner) {
			let at;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const claimed = claimedKeys(keys, owner);
			const code = codeCodec2.read(json[at = codeKey], run, at, depth + 1);
			const serial = serialCodec.read(json[at = serialKey], run, at, depth + 1);
			const checksum = checksumCodec.read(json[at = checksumKey], run, at, depth + 1);
			const preview = previewCodec.read(json[at = previewKey], run, at, depth + 1);
			const finish = finishCodec.read(json[at = finishKey], run, at, depth + 1);
			const shapes = shapesCodec.read(json[at = shapesKey], run, at, depth + 1);
			const notes = notesCodec.read(json[at = notesKey], run, at, depth + 1);
			const audit = auditCodec.read(json, run, void 0, depth, claimed);
			let tags = json[at = tagsKey];
			if (tags !== void 0) tags = unlessInvalid(run, (run) => tagsCodec.read(tags, run, at, depth + 1));
			if (tags === void 0) tags = mismatch(run, at, void 0, "a value");
			const extras = extrasCodec.read(takeUnclaimed(json, claimed), run, void 0, depth);
			if (!closeObject(json, listOf(claimed), run, key, mark, owner, "error")) return;
			try {
				const drawing = new Drawing(code, serial, checksum, preview, finish, shapes, notes);
				drawing.audit = audit;
				drawing.tags = tags;
				drawing.extras = extras;
				return drawing;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[at = codeKey] = codeCodec2.write(value.code, run, at, depth + 1);
			json[at = serialKey] = serialCodec.write(value.serial, run, at, depth + 1);
			json[at = checksumKey] = checksumCodec.write(value.checksum, run, at, depth + 1);
			json[at = previewKey] = previewCodec.write(value.preview, run, at, depth + 1);
			json[at = finishKey] = finishCodec.write(value.finish, run, at, depth + 1);
			json[at = shapesKey] = shapesCodec.write(value.shapes, run, at, depth + 1);
			json[at = notesKey] = notesCodec.write(value.notes, run, at, depth + 1);
			const audit = value.audit;
			mergeEntries(json, auditCodec.write(audit, run, void 0, depth), run);
			json[at = tagsKey] = tagsCodec.write(value.tags, run, at, depth + 1);
			const extras = value.extras;
			mergeEntries(json, extrasCodec.write(extras, run, void 0, depth), run, keys2);
			return finish(json, run, key, mark);
		}
	};
}
function getHexColor() {
	return hexColor;
}
export { codeCodec as $mw_14709dae55, getSidesDefault as $mw_1de4855f7e, getCode as $mw_2643d4ce64, getShape as $mw_2b4787585f, boxCodec as $mw_395cd55cf9, getHexColor as $mw_66c2c4c6c0, drawingCodec as $mw_7bcb752ad2, shapeCodec as $mw_cc801d90aa, discCodec as $mw_dc8e515399, Box, Disc, Drawing, drawing, registry };
