package dev.galley.articles.file.domain;

import java.util.stream.Stream;

/**
 * A file's marked copy for one state of its article.
 *
 * @param request the version of the file's event that asked for it; only a result for that event counts
 */
public record StateMark(MarkContext context, long request, Marking marking) {

    public boolean awaits(long answeredRequest) {
        return request == answeredRequest && marking instanceof Marking.Pending;
    }

    /** The marked copy, its thumbnail, and the folder of the staff's copies, which are deleted with it. */
    Stream<String> keysAndFolders() {
        return marking.keys().stream()
                .flatMap(key -> context.status().awaitsPublication()
                        ? Stream.of(key, key + ".png", key + ".staff/")
                        : Stream.of(key, key + ".png"));
    }
}
