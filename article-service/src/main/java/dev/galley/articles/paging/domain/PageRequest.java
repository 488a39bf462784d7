package dev.galley.articles.paging.domain;

import java.util.OptionalLong;

/**
 * Which page to read of a list that is ordered by a number.
 *
 * @param after the key of the last item already seen; empty for the first page
 */
public record PageRequest(OptionalLong after, int limit) {

    public static PageRequest first(int limit) {
        return new PageRequest(OptionalLong.empty(), limit);
    }

    public PageRequest after(long key) {
        return new PageRequest(OptionalLong.of(key), limit);
    }
}
