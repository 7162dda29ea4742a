import type { Case } from "../support/project.ts";

export const drizzle: Case = {
  packages: ["drizzle-orm"],
  summary: "`$inferSelect`, `$inferInsert` and `InferSelectModel` of PostgreSQL and SQLite tables",
  needsChecker: true,
  files: {
    "schema.ts": `
      import * as pg from "drizzle-orm/pg-core";
      import * as sqlite from "drizzle-orm/sqlite-core";

      export const role = pg.pgEnum("role", ["reader", "editor"]);

      export const users = pg.pgTable("users", {
        id: pg.serial().primaryKey(),
        email: pg.varchar({ length: 200 }).notNull(),
        name: pg.text(),
        role: role().notNull().default("reader"),
        isActive: pg.boolean("is_active").notNull(),
        visits: pg.bigint({ mode: "bigint" }).notNull(),
        balance: pg.numeric(),
        tags: pg.text().array().notNull(),
        home: pg.point(),
        settings: pg.jsonb().$type<{ theme: "light" | "dark"; width?: number }>(),
        raw: pg.json(),
        created: pg.timestamp().notNull().defaultNow(),
      });

      export const files = sqlite.sqliteTable("files", {
        id: sqlite.integer().primaryKey(),
        kind: sqlite.text({ enum: ["image", "text"] }).notNull(),
        content: sqlite.blob({ mode: "buffer" }).notNull(),
        changed: sqlite.integer({ mode: "timestamp" }),
      });`,
  },
  source: `
    import type { InferSelectModel } from "drizzle-orm";
    import type { files, users } from "./schema";`,
  types: [
    "typeof users.$inferSelect",
    "typeof users.$inferInsert",
    "InferSelectModel<typeof files>",
    "typeof files.$inferInsert",
    'Pick<typeof users.$inferSelect, "id" | "settings">[]',
  ],
};
