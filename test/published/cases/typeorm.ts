import type { Case } from "../support/project.ts";

export const typeorm: Case = {
  packages: ["typeorm"],
  summary: "Entities with `@JsonClass` that extend `BaseEntity`, and refer to each other",
  compilerOptions: { experimentalDecorators: true },
  source: `
    import { JsonClass } from "modelwire";
    import { BaseEntity, Column, CreateDateColumn, Entity, ManyToOne, OneToMany, PrimaryGeneratedColumn } from "typeorm";
    import type { Relation } from "typeorm";

    @Entity()
    @JsonClass
    export class Author extends BaseEntity {
      @PrimaryGeneratedColumn() id!: number;
      @Column("text") name!: string;
      @Column("text", { nullable: true }) website!: string | null;
      @CreateDateColumn() created!: Date;
      @OneToMany(() => Book, (book) => book.author) books?: Relation<Book>[];
    }

    @Entity()
    @JsonClass
    export class Book extends BaseEntity {
      @PrimaryGeneratedColumn("uuid") id!: string;
      @Column("simple-array") genres!: ("novel" | "poetry")[];
      @Column("blob") cover!: Buffer;
      @ManyToOne(() => Author, (author) => author.books) author?: Relation<Author>;
    }`,
  types: ["Author", "Book"],
};
