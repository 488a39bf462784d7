package dev.galley.storage;

import java.time.Instant;

/** An entry in a listing of the bucket. */
public record StoredObject(String key, long size, Instant lastModified) {}
