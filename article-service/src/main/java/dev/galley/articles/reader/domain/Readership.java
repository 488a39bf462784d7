package dev.galley.articles.reader.domain;

import java.time.LocalDate;

/** The different readers in the period that begins on {@code start}. */
public record Readership(LocalDate start, long readers) {}
