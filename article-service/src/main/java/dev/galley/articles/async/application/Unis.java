package dev.galley.articles.async.application;

import static java.util.Objects.requireNonNull;

import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** Shorthands for building {@link Uni}s. */
public final class Unis {

    private Unis() {}

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    public static <T> Uni<T> just(T item) {
        return Uni.createFrom().item(item);
    }

    /** One after the other, because a database session serves one chain at a time. */
    public static <T> Uni<Void> forEachInOrder(Iterable<T> items, Function<T, Uni<?>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(item -> step.apply(item).replaceWithVoid())
                .onItem()
                .ignoreAsUni();
    }

    /** Every page of a list, each read only when the one before has been taken. */
    public static <T> Multi<Page<T>> pages(int size, Function<PageRequest, Uni<Page<T>>> read) {
        return Multi.createBy()
                .repeating()
                .uni(() -> new AtomicReference<>(PageRequest.first(size)), cursor -> {
                    PageRequest request = requireNonNull(cursor.get());
                    return read.apply(request)
                            .invoke(page -> page.next().ifPresent(key -> cursor.set(request.after(key))));
                })
                .whilst(page -> page.next().isPresent());
    }
}
