package dev.galley.articles.reader.domain;

import java.time.LocalDate;

/** The different readers in the period that begins on {@code start}. */
public record ReaderTotal(LocalDate start, long readers) {}
