import { Faults } from "../check/report.js";
import { emitSchemas, isSchemaTarget } from "../emit/schema/emit.js";
import { schemaTargetOf, type LoweredCall } from "../lower/calls.js";
import { hasFaults } from "../lower/definitions/findings.js";

/** A schema holds all that its type reaches, so it answers for all of it. Throws `Faults`. */
export function schemaFunction({ call, schemaName, types, findings }: LoweredCall): string[] {
  if (hasFaults(findings)) throw new Faults([], [findings]);
  const isAdapter = call.name === "schemaAdapter";
  const target = isAdapter ? undefined : schemaTargetOf(call);
  return emitSchemas(schemaName!, types[0]!, isSchemaTarget(target) ? target : undefined, isAdapter);
}
