package dev.galley.articles.file.http;

import dev.galley.articles.common.pages.Words;
import dev.galley.articles.file.domain.Marking;
import org.jspecify.annotations.Nullable;

/** A file as an outside reader sees it. It has a link only when it can be fetched, and a note in any case. */
public record Offer(String name, @Nullable String link, String note, boolean waiting) {

    public static Offer of(String name, Marking marking, String link) {
        if (marking instanceof Marking.Pending) {
            return new Offer(name, null, "Being prepared", true);
        }
        if (marking instanceof Marking.Failed) {
            return new Offer(name, null, "Not available", false);
        }
        return new Offer(name, link, Words.asSize(marking.deliverable().size()), false);
    }
}
