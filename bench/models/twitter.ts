// A page of search results: wide objects, many strings, optional keys. Ids are read as numbers, as the peers read them.
import { JsonClass } from "modelwire";

@JsonClass({ naming: "snake_case" })
export class Link {
  url!: string;
  expandedUrl!: string;
  displayUrl!: string;
  indices!: number[];
}

@JsonClass()
export class Links {
  urls!: Link[];
}

@JsonClass()
export class UserEntities {
  url?: Links;
  description!: Links;
}

@JsonClass({ naming: "snake_case" })
export class User {
  id!: number;
  idStr!: string;
  name!: string;
  screenName!: string;
  location!: string;
  description!: string;
  url!: string | null;
  entities!: UserEntities;
  protected!: boolean;
  followersCount!: number;
  friendsCount!: number;
  listedCount!: number;
  createdAt!: string;
  favouritesCount!: number;
  utcOffset!: number | null;
  timeZone!: string | null;
  geoEnabled!: boolean;
  verified!: boolean;
  statusesCount!: number;
  lang!: string;
  contributorsEnabled!: boolean;
  isTranslator!: boolean;
  isTranslationEnabled!: boolean;
  profileBackgroundColor!: string;
  profileBackgroundImageUrl!: string;
  profileBackgroundImageUrlHttps!: string;
  profileBackgroundTile!: boolean;
  profileImageUrl!: string;
  profileImageUrlHttps!: string;
  profileBannerUrl?: string;
  profileLinkColor!: string;
  profileSidebarBorderColor!: string;
  profileSidebarFillColor!: string;
  profileTextColor!: string;
  profileUseBackgroundImage!: boolean;
  defaultProfile!: boolean;
  defaultProfileImage!: boolean;
  following!: boolean;
  followRequestSent!: boolean;
  notifications!: boolean;
}

@JsonClass()
export class Hashtag {
  text!: string;
  indices!: number[];
}

@JsonClass({ naming: "snake_case" })
export class Mention {
  screenName!: string;
  name!: string;
  id!: number;
  idStr!: string;
  indices!: number[];
}

@JsonClass()
export class Size {
  w!: number;
  h!: number;
  resize!: string;
}

@JsonClass()
export class Sizes {
  medium!: Size;
  small!: Size;
  thumb!: Size;
  large!: Size;
}

@JsonClass({ naming: "snake_case" })
export class Media {
  id!: number;
  idStr!: string;
  indices!: number[];
  mediaUrl!: string;
  mediaUrlHttps!: string;
  url!: string;
  displayUrl!: string;
  expandedUrl!: string;
  type!: string;
  sizes!: Sizes;
  sourceStatusId?: number;
  sourceStatusIdStr?: string;
}

@JsonClass({ naming: "snake_case" })
export class Entities {
  hashtags!: Hashtag[];
  symbols!: Hashtag[];
  urls!: Link[];
  userMentions!: Mention[];
  media?: Media[];
}

@JsonClass({ naming: "snake_case" })
export class StatusMetadata {
  resultType!: string;
  isoLanguageCode!: string;
}

@JsonClass({ naming: "snake_case" })
export class Status {
  metadata!: StatusMetadata;
  createdAt!: string;
  id!: number;
  idStr!: string;
  text!: string;
  source!: string;
  truncated!: boolean;
  inReplyToStatusId!: number | null;
  inReplyToStatusIdStr!: string | null;
  inReplyToUserId!: number | null;
  inReplyToUserIdStr!: string | null;
  inReplyToScreenName!: string | null;
  user!: User;
  geo!: string | null;
  coordinates!: string | null;
  place!: string | null;
  contributors!: string | null;
  retweetedStatus?: Status;
  retweetCount!: number;
  favoriteCount!: number;
  entities!: Entities;
  favorited!: boolean;
  retweeted!: boolean;
  possiblySensitive?: boolean;
  lang!: string;
}

@JsonClass({ naming: "snake_case" })
export class SearchMetadata {
  completedIn!: number;
  maxId!: number;
  maxIdStr!: string;
  nextResults!: string;
  query!: string;
  refreshUrl!: string;
  count!: number;
  sinceId!: number;
  sinceIdStr!: string;
}

@JsonClass({ naming: "snake_case" })
export class SearchResults {
  statuses!: Status[];
  searchMetadata!: SearchMetadata;
}
