import { type EpochSeconds, Json, JsonClass } from "modelwire";

/** A post with its replies. Its ID is too long for a double. */
@JsonClass({ naming: "snake_case" })
export class Post {
  @Json("id") postId!: bigint;
  @Json("time") sentAt!: EpochSeconds;
  @Json("by") writtenBy!: Account;
  @Json({ name: "text", maxLength: 280 }) bodyText!: string;
  hashTags = new Set<string>();
  @Json("replies") directReplies: Post[] = [];

  replyCount(): number {
    return this.directReplies.reduce((count, reply) => count + 1 + reply.replyCount(), 0);
  }

  summary(): string {
    const count = this.replyCount();
    return `${count} ${count === 1 ? "reply" : "replies"} to ${this.writtenBy.summary()}`;
  }
}

@JsonClass({ naming: "snake_case" })
export class Account {
  constructor(
    /** @json { aliases: ["login"] } */ readonly screenName: string,
    readonly homePage?: URL,
  ) {}

  summary(): string {
    return `@${this.screenName}`;
  }
}
