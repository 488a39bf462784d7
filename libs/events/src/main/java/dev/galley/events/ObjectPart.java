package dev.galley.events;

/** An object in the bucket. A marked file is its parts, one after the other. */
public record ObjectPart(String key, long size) {}
