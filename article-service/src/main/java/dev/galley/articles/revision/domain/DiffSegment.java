package dev.galley.articles.revision.domain;

/** A run of text that two revisions share, or that only one of them has. */
public record DiffSegment(Kind kind, String text) {

    /** Seen from the older revision. */
    public enum Kind {
        KEPT,
        REMOVED,
        ADDED
    }
}
