package dev.galley.articles.file.http;

import dev.galley.articles.file.domain.Marking;
import dev.galley.articles.web.pages.DisplayFormats;
import org.jspecify.annotations.Nullable;

/** A file as an outside reader sees it. It has a link only when it can be fetched, and a note in any case. */
public record FileLink(String name, @Nullable String url, String note, boolean waiting) {

    public static FileLink of(String name, Marking marking, String link) {
        if (marking instanceof Marking.Pending) {
            return new FileLink(name, null, "Being prepared", true);
        }
        if (marking instanceof Marking.Failed) {
            return new FileLink(name, null, "Not available", false);
        }
        return new FileLink(name, link, DisplayFormats.asSize(marking.bytes().size()), false);
    }
}
