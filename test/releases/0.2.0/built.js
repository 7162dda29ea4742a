import { adapterOf, arrayWithReaderOf, canConcatenate, canWrite, chainOf, checkBoolean, checkInt, checkNumber, checkString, claimLabel, closeObject, defineType, escaped, finish, fitOfLookalike, fitOfProperties, isInt, isNumber, isPlain, isRecord, jsonKeys, labelled, listModels, lookalike, numberType, openObject, projectRegistry, resultFor, templateCodec as templateCodec$3, threw, tupleCodec as tupleCodec$1, unionCodec, unknownLabel } from "modelwire/internal";
// \0virtual:modelwire/type/main.ts/Stamp.js
function getStamp$2() {
	return Stamp;
}
function StampType$1() {
	return defineType(StampType$1, getStamp$2, "Stamp", stampCodec);
}
// \0virtual:modelwire/type/main.ts/Added.js
function AddedType() {
	return defineType(AddedType, "325e3ad1322b", "Added", addedCodec, () => [templateType$2()]);
}
function addedCodec(layerCodec) {
	const keys = jsonKeys("[\"layer\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const layer = layerCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { layer };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = layerCodec.write(value.layer, run, at.key, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
function templateType$2() {
	return defineType(templateType$2, "template ^\\P{Changes_When_Lowercased}*$", "template", templateCodec$2);
}
function templateCodec$2() {
	return templateCodec$3(/^\P{Changes_When_Lowercased}*$/u, "Lowercase<string>");
}
// \0virtual:modelwire/type/main.ts/Removed.js
function RemovedType() {
	return defineType(RemovedType, "9d0960be1edf", "Removed", removedCodec, () => [templateType$1()]);
}
function removedCodec(layerCodec) {
	const keys = jsonKeys("[\"layer\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const layer = layerCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			return { layer };
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = layerCodec.write(value.layer, run, at.key, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
function templateType$1() {
	return defineType(templateType$1, "template ^\\P{Changes_When_Lowercased}*$", "template", templateCodec$1);
}
function templateCodec$1() {
	return templateCodec$3(/^\P{Changes_When_Lowercased}*$/u, "Lowercase<string>");
}
// \0virtual:modelwire/type/main.ts/Change.js
function ChangeType() {
	return defineType(ChangeType, "bebf998b9cd9", "Change", changeCodec, () => [AddedType(), RemovedType()]);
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
		write: unionCodec("one of \"Added\", \"Removed\"", [[
			labelledAdded,
			[],
			fitOfLookalike((value) => isRecord(value) && value.layer !== void 0 ? fitOfProperties(value.layer) : 0, didKey, "Added")
		], [
			labelledRemoved,
			[],
			fitOfLookalike((value) => isRecord(value) && value.layer !== void 0 ? fitOfProperties(value.layer) : 0, didKey, "Removed")
		]]).write
	};
}
// \0virtual:modelwire/type/main.ts/Drawing.js
function stampArrayReader(element, general) {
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
function tupleArrayReader(element, general) {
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
function getDrawing$2() {
	return Drawing;
}
function DrawingType() {
	return defineType(DrawingType, getDrawing$2, "Drawing", drawingCodec, () => [
		templateType(),
		arrayWithReaderOf(StampType$1(), stampArrayReader),
		arrayWithReaderOf(tupleType(), tupleArrayReader),
		arrayWithReaderOf(ChangeType(), changeArrayReader)
	]);
}
function templateType() {
	return defineType(templateType, "template ^D-(?:[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?|0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$", "template", templateCodec);
}
function templateCodec() {
	return templateCodec$3(/^D-(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$/, "`D-${number}`");
}
function tupleType() {
	return defineType(tupleType, "175eadf736c8", "tuple", tupleCodec, () => [numberType()]);
}
function tupleCodec(elementCodec) {
	const general = tupleCodec$1(2, [elementCodec, elementCodec]);
	return {
		read(json, run, key, depth) {
			if (Array.isArray(json) && json.length === 2 && isNumber(json[0]) && isNumber(json[1]) && depth < run.maxDepth) return run.owned || run.shareInput ? json : [...json];
			return general.read(json, run, key, depth);
		},
		write(value, run, key, depth) {
			if (Array.isArray(value) && value.length === 2 && isNumber(value[0]) && isNumber(value[1]) && depth < run.maxDepth) return run.owned || run.shareInput ? value : [...value];
			return general.write(value, run, key, depth);
		}
	};
}
// \0virtual:modelwire/calls/main.ts/types.js
function type_d20d18fe() {
	return DrawingType();
}
function type_51585781() {
	return StampType$1();
}
// \0virtual:modelwire/registry-object/registry-.js
const registry = projectRegistry("362a15ec866cf51f");
// \0virtual:adapter-registry
function getStamp$1() {
	return Stamp;
}
function getDrawing$1() {
	return Drawing;
}
listModels(registry, [[
	getStamp$1,
	"Stamp",
	StampType
], [
	getDrawing$1,
	"Drawing",
	DrawingType
]], () => []);
function StampType() {
	return defineType(StampType, getStamp$1, "Stamp", stampCodec);
}
// \0virtual:adapter-registry-for/main.ts/registry-.js
function getStamp() {
	return Stamp;
}
function getDrawing() {
	return Drawing;
}
listModels(registry, [[
	getStamp,
	"Stamp",
	StampType$1
], [
	getDrawing,
	"Drawing",
	DrawingType
]]);
// main.ts
var Stamp = class {
	authorName;
	revision;
	opacity;
	isFinal;
};
var Drawing = class {
	code;
	stamps;
	outline;
	changes;
};
const drawing = /* @__PURE__ */ adapterOf(type_d20d18fe);
/** Further adapters, each with a text that it wrote. */
const samples = [[/* @__PURE__ */ adapterOf(type_51585781), "{\"author_name\":\"\\\"A\\\"\",\"revision\":1,\"opacity\":null}"]];
function stampCodec() {
	const keys = jsonKeys("[\"author_name\",\"revision\",\"opacity\",\"is_final\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start, found;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			found = json[(at = at.next).key];
			const authorName = typeof found === "string" ? found : checkString(found, run, at.key);
			found = json[(at = at.next).key];
			const revision = isInt(found) ? found : checkInt(found, run, at.key);
			found = json[(at = at.next).key];
			const opacity = found == null ? null : isNumber(found) ? found : checkNumber(found, run, at.key);
			found = json[(at = at.next).key];
			const isFinal = found === void 0 ? void 0 : typeof found === "boolean" ? found : checkBoolean(found, run, at.key);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const stamp = new Stamp();
				stamp.authorName = authorName;
				stamp.revision = revision;
				stamp.opacity = opacity;
				if (isFinal !== void 0) stamp.isFinal = isFinal;
				return stamp;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start, found;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = checkString(value.authorName, run, at.key);
			json[(at = at.next).key] = checkInt(value.revision, run, at.key);
			at = at.next;
			found = value.opacity;
			if (found !== null || !run.omitNulls) json[at.key] = found === null ? null : checkNumber(found, run, at.key);
			at = at.next;
			found = value.isFinal;
			if (found !== void 0) json[at.key] = checkBoolean(found, run, at.key);
			return finish(json, run, key, mark);
		},
		toText(value, options) {
			try {
				if (!canConcatenate(value, options)) return;
				const authorName = value.authorName;
				if (!(typeof authorName === "string")) return;
				const revision = value.revision;
				if (!isInt(revision)) return;
				const opacity = value.opacity;
				if (!(opacity === null || isNumber(opacity))) return;
				const isFinal = value.isFinal;
				if (!(isFinal === void 0 || typeof isFinal === "boolean")) return;
				return "{\"author_name\":\"" + escaped(authorName) + "\",\"revision\":" + revision + (opacity === null ? ",\"opacity\":null" : ",\"opacity\":" + opacity) + (isFinal === void 0 ? "" : isFinal ? ",\"is_final\":true" : ",\"is_final\":false") + "}";
			} catch {}
		}
	};
}
function drawingCodec(codeCodec, stampsCodec, outlineCodec, changesCodec) {
	const keys = jsonKeys("[\"code\",\"stamps\",\"outline\",\"changes\"]");
	const start = chainOf(keys);
	return {
		read(input, run, key, depth, owner) {
			let at = start;
			const json = input && input.constructor === Object && isPlain(input, run, depth) ? input : openObject(input, run, key, depth);
			if (!json) return;
			const mark = run.issues.length;
			const code = codeCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			const stamps = stampsCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			const outline = outlineCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			const changes = changesCodec.read(json[(at = at.next).key], run, at.key, depth + 1);
			if ((run.issues.length > mark || owner || run.unknownKeys) && !closeObject(json, keys, run, key, mark, owner)) return;
			try {
				const drawing = new Drawing();
				drawing.code = code;
				drawing.stamps = stamps;
				drawing.outline = outline;
				drawing.changes = changes;
				return drawing;
			} catch (cause) {
				return threw(run, key, cause);
			}
		},
		write(value, run, key, depth) {
			let at = start;
			if (!canWrite(value, run, key, depth)) return;
			const mark = run.issues.length;
			const json = {};
			json[(at = at.next).key] = codeCodec.write(value.code, run, at.key, depth + 1);
			json[(at = at.next).key] = stampsCodec.write(value.stamps, run, at.key, depth + 1);
			json[(at = at.next).key] = outlineCodec.write(value.outline, run, at.key, depth + 1);
			json[(at = at.next).key] = changesCodec.write(value.changes, run, at.key, depth + 1);
			return finish(json, run, key, mark);
		}
	};
}
export { drawingCodec as $mw_7bcb752ad2, stampCodec as $mw_ab9d437131, Drawing, Stamp, drawing, registry, samples };
