// The command line: its grammar, its help, and its exit statuses.
import { createRequire } from "node:module";
import { Command, CommanderError, Option } from "commander";
import { BuildError, SCHEMA_TARGETS } from "../../../core/dist/index.js";
import { check, schema, show } from "./commands.js";
import { note, printDiagnostics, UsageError } from "./terminal.js";

const { version } = createRequire(import.meta.url)("../../../../package.json") as { version: string };

const FOOTER = `
The options and aliases are those of the modelwire plugin in the nearest vite,
rolldown, rollup, webpack or rspack configuration, else of modelwire.config.ts.

Exit status: 0 for success, 1 for build errors, 2 if the command could not run.`;

/** Gives the exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  let status = 0;
  const program = new Command("modelwire")
    .description("Check a project's JSON models, and look at what is generated for them.")
    .version(version, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print a command's help")
    .showHelpAfterError("Run it with --help to see how it is used.")
    .addHelpText("afterAll", FOOTER)
    .exitOverride();
  const command = (name: string, description: string, examples: string[]): Command =>
    program
      .command(name)
      .description(description)
      .option("-c, --config <file>", "the configuration to take the options from")
      .option("--no-config", "use the default options, and run no configuration")
      .addHelpText(
        "after",
        `\nExamples:\n${examples.map((rest) => `  modelwire ${name} ${rest}`.trimEnd()).join("\n")}`,
      );

  command("check", "print every build error, with no bundling", ["", "packages/api --json"])
    .argument("[dir]", "the project's directory", ".")
    .option("--json", "print the errors as a JSON array")
    .action(async (directory, flags) => {
      status = await check(directory, flags);
    });
  command("show", "print the code that is generated for a file", ["src/person.ts"])
    .argument("<file>", "a TypeScript file with models, types or calls")
    .option("--json", "print a JSON array of { id, code }")
    .action(show);
  command("schema", "print the JSON Schema of a type", ["src/person.ts Person", "src/api.ts 'Page<User>' -t draft-07"])
    .argument("<file>", "the file in which the type's names are looked up")
    .argument("<type>", "a name, or any type as TypeScript spells it")
    .addOption(new Option("-t, --target <target>", "the dialect").choices(SCHEMA_TARGETS).default(SCHEMA_TARGETS[0]))
    .addOption(
      new Option("-d, --direction <direction>", "the JSON that is read, or that is written")
        .choices(["input", "output"])
        .default("input"),
    )
    .option("--json", "accepted for symmetry: a schema is always JSON")
    .action(schema);

  try {
    await program.parseAsync(argv);
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof BuildError) {
      printDiagnostics(process.stderr, error.diagnostics);
      return 1;
    }
    note(error instanceof UsageError ? error.message : String((error as Error).stack), "red");
    return 2;
  }
}
