package dev.galley.articles.article.application;

import dev.galley.articles.paging.domain.Page;
import java.util.List;

/** An article's place in a list, and the bytes of content that it would add to a page. */
public record ListEntry(long position, long contentSize) {

    private static final long MAX_CONTENT = 4 << 20;

    /** Cuts a page from a read of one more than the limit, ending it early once its contents are large. */
    public static Page<ListEntry> page(List<ListEntry> read, int limit) {
        int count = 0;
        for (long size = 0; count < Math.min(limit, read.size()) && size < MAX_CONTENT; count++) {
            size += read.get(count).contentSize();
        }
        return Page.fromLookahead(read, count, ListEntry::position);
    }
}
