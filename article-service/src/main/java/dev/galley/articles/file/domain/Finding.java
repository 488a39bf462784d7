package dev.galley.articles.file.domain;

/** Something that marking found in a file, such as comments. The kinds are watermark-service's. */
public record Finding(String kind, String detail) {}
