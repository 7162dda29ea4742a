// The models of ../models as plain data, from which each peer's schema and the seeded documents are made.
const [string, number, boolean, date] = ["string", "number", "boolean", "date"].map((kind) => ({ kind }));
const float = { kind: "number", isFloat: true };
const object = (fields) => ({ kind: "object", fields });
const nullable = (of) => ({ kind: "nullable", of });
const optional = (of) => ({ kind: "optional", of });
const tuple = (...members) => ({ kind: "tuple", members });
const oneOf = (...values) => ({ kind: "oneOf", values });
const labelled = (key, ...members) => ({ kind: "labelled", key, members });
// `size` is the average in a seeded document.
const array = (of, size) => ({ kind: "array", of, size });
const record = (of, size) => ({ kind: "record", of, size });
const all = (shape, keys) => Object.fromEntries(keys.split(/\s+/).map((key) => [key, shape]));

const indices = array(number, 2);
const urls = array(object({ ...all(string, "url expanded_url display_url"), indices }), 0.2);
const hashtags = array(object({ text: string, indices }), 0.1);
const size = object({ w: number, h: number, resize: string });

const user = object({
  id: number,
  ...all(string, "id_str name screen_name location description"),
  url: nullable(string),
  entities: object({ url: optional(object({ urls })), description: object({ urls }) }),
  protected: boolean,
  ...all(number, "followers_count friends_count listed_count"),
  created_at: string,
  favourites_count: number,
  utc_offset: nullable(number),
  time_zone: nullable(string),
  ...all(boolean, "geo_enabled verified"),
  statuses_count: number,
  lang: string,
  ...all(boolean, "contributors_enabled is_translator is_translation_enabled"),
  ...all(string, "profile_background_color profile_background_image_url profile_background_image_url_https"),
  profile_background_tile: boolean,
  ...all(string, "profile_image_url profile_image_url_https"),
  profile_banner_url: optional(string),
  ...all(string, "profile_link_color profile_sidebar_border_color profile_sidebar_fill_color profile_text_color"),
  ...all(boolean, "profile_use_background_image default_profile default_profile_image"),
  ...all(boolean, "following follow_request_sent notifications"),
});

const media = object({
  id: number,
  id_str: string,
  indices,
  ...all(string, "media_url media_url_https url display_url expanded_url type"),
  sizes: object(all(size, "medium small thumb large")),
  source_status_id: optional(number),
  source_status_id_str: optional(string),
});

const status = (retweet) =>
  object({
    metadata: object(all(string, "result_type iso_language_code")),
    created_at: string,
    id: number,
    ...all(string, "id_str text source"),
    truncated: boolean,
    in_reply_to_status_id: nullable(number),
    in_reply_to_status_id_str: nullable(string),
    in_reply_to_user_id: nullable(number),
    ...all(nullable(string), "in_reply_to_user_id_str in_reply_to_screen_name"),
    user,
    ...all(nullable(string), "geo coordinates place contributors"),
    ...retweet,
    ...all(number, "retweet_count favorite_count"),
    entities: object({
      hashtags,
      symbols: hashtags,
      urls,
      user_mentions: array(object({ screen_name: string, name: string, id: number, id_str: string, indices }), 0.5),
      media: optional(array(media, 0.1)),
    }),
    ...all(boolean, "favorited retweeted"),
    possibly_sensitive: optional(boolean),
    lang: string,
  });

const twitter = object({
  statuses: array(status({ retweeted_status: optional(status()) }), 100),
  search_metadata: object({
    completed_in: float,
    max_id: number,
    ...all(string, "max_id_str next_results query refresh_url"),
    ...all(number, "count since_id"),
    since_id_str: string,
  }),
});

const concert = object({
  description: nullable(string),
  id: number,
  logo: nullable(string),
  name: string,
  subTopicIds: array(number, 3),
  ...all(nullable(string), "subjectCode subtitle"),
  topicIds: array(number, 3),
});

const area = object({ areaId: number, blockIds: array(number, 0) });

const performance = object({
  ...all(number, "eventId id"),
  ...all(nullable(string), "logo name"),
  prices: array(object(all(number, "amount audienceSubCategoryId seatCategoryId")), 4),
  seatCategories: array(object({ areas: array(area, 9), seatCategoryId: number }), 4),
  seatMapImage: nullable(string),
  start: number,
  venueCode: string,
});

const catalog = object({
  ...all(record(string, 12), "areaNames audienceSubCategoryNames blockNames"),
  events: record(concert, 180),
  performances: array(performance, 240),
  ...all(record(string, 12), "seatCategoryNames subTopicNames subjectNames topicNames"),
  topicSubTopics: record(array(number, 5), 4),
  venueNames: record(string, 1),
});

const polygon = object({ type: string, coordinates: array(array(tuple(float, float), 115), 480) });
const feature = object({ type: string, properties: object({ name: string }), geometry: polygon });

const message = object({
  message_id: number,
  channel_name: string,
  author_id: number,
  ...all(string, "author_name body_text"),
  reply_to: nullable(number),
  ...all(boolean, "is_pinned is_edited"),
  like_count: number,
  spam_score: float,
});

const activity = (label, fields) =>
  object({
    kind: oneOf(label),
    account_id: number,
    happened_at: date,
    channel: oneOf("web", "mobile", "store"),
    ...fields,
  });

const subtypes = labelled(
  "kind",
  activity("visit", { page_path: string }),
  activity("purchase", { total_price: float, item_codes: array(string, 2) }),
  activity("refund", { bought_at: date, reason_given: nullable(string) }),
);

export const shapes = {
  twitter,
  citm_catalog: catalog,
  canada: object({ type: string, features: array(feature, 1) }),
  message,
  subtypes: array(subtypes, 1000),
};

/** Translates a shape, inside out. `vocabulary` has a function for each kind. */
export function translate(shape, vocabulary) {
  const inner = (part) => translate(part, vocabulary);
  const fields =
    shape.fields && Object.fromEntries(Object.entries(shape.fields).map(([key, part]) => [key, inner(part)]));
  return vocabulary[shape.kind](
    fields ?? shape.members?.map(inner) ?? shape.values ?? (shape.of && inner(shape.of)),
    shape,
  );
}
