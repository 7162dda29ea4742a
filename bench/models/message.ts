// One small flat message, where the cost of a call counts.
import { JsonClass } from "modelwire";

@JsonClass({ naming: "snake_case" })
export class Message {
  constructor(
    readonly messageId: number,
    readonly channelName: string,
    readonly authorId: number,
    readonly authorName: string,
    readonly bodyText: string,
    readonly replyTo: number | null,
    readonly isPinned: boolean,
    readonly isEdited: boolean,
    readonly likeCount: number,
    readonly spamScore: number,
  ) {}
}
