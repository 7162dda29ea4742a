import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { homeOf, type Case } from "../support/project.ts";

const SCHEMA = `
generator source {
  provider = "prisma-client"
  output   = "./source"
}

generator built {
  provider = "prisma-client-js"
  output   = "./built"
}

datasource db {
  provider = "postgresql"
}

enum Role {
  READER
  EDITOR
}

model User {
  id       Int      @id @default(autoincrement())
  email    String   @unique
  name     String?
  role     Role
  settings Json?
  visits   BigInt
  avatar   Bytes?
  created  DateTime @default(now())
  posts    Post[]
}

model Post {
  id       Int      @id
  title    String
  tags     String[]
  score    Float?
  author   User     @relation(fields: [authorId], references: [id])
  authorId Int
}
`;

const typesOf = (client: string) =>
  [
    "User",
    "Post",
    "Role",
    "Prisma.UserGetPayload<{ include: { posts: true } }>",
    "Prisma.UserGetPayload<{ omit: { email: true }; include: { _count: true } }>",
    "Prisma.PostGetPayload<{ select: { title: true; author: { select: { name: true; created: true } } } }>",
    "Prisma.PostCreateManyInput",
  ].map((type) => `${client}.${type}`);

export const prisma: Case = {
  packages: ["@prisma/client", "prisma"],
  summary: "Models, an input, and `GetPayload` with `include`, `select` and `omit`, from both generators",
  needsChecker: true,
  files: { "schema.prisma": SCHEMA },
  prepare: (root) =>
    promisify(execFile)(process.execPath, [join(homeOf("prisma"), "build/index.js"), "generate", "--no-hints"], {
      cwd: root,
      env: {
        ...process.env,
        CHECKPOINT_DISABLE: "1",
        PRISMA_HIDE_UPDATE_MESSAGE: "1",
        // Generating never runs the engine, but Prisma downloads it unless this names a file.
        PRISMA_SCHEMA_ENGINE_BINARY: join(root, "schema.prisma"),
      },
    }),
  source: `
    import type * as Built from "./built";
    import type * as Source from "./source/client";`,
  types: [...typesOf("Source"), ...typesOf("Built")],
};
