package dev.galley.articles.paging.domain;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * One page of a list.
 *
 * @param next the key to go on from; empty at the end of the list
 */
public record Page<T>(List<T> items, OptionalLong next) {

    /** Cuts a page from a read of one item more than the limit, which tells whether the list goes on. */
    public static <T> Page<T> fromLookahead(List<T> read, int limit, ToLongFunction<T> key) {
        if (read.size() <= limit) {
            return new Page<>(read, OptionalLong.empty());
        }
        return new Page<>(read.subList(0, limit), OptionalLong.of(key.applyAsLong(read.get(limit - 1))));
    }

    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), next);
    }
}
