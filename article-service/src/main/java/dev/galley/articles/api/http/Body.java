package dev.galley.articles.api.http;

/** A request body that {@link BodyReader} reads: a record of JSON fields, or a {@link RawBody}. */
public interface Body {}
