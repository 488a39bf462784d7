package dev.galley.articles.paging.pages;

import static java.util.Objects.requireNonNullElse;

import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.http.PagingParameters;
import io.vertx.core.http.HttpServerRequest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The link from one page of a list to the next. */
public final class NextPageLink {

    private NextPageLink() {}

    /** The same address and filters with another cursor; null at the end of the list. */
    public static @Nullable String of(HttpServerRequest request, Page<?> page) {
        String cursor = PagingParameters.cursorAfter(page);
        if (cursor == null) {
            return null;
        }
        String filters = Stream.of(requireNonNullElse(request.query(), "").split("&", -1))
                .filter(parameter -> !parameter.isEmpty() && !parameter.startsWith("cursor="))
                .map(parameter -> parameter + "&")
                .collect(Collectors.joining());
        return request.path() + "?" + filters + "cursor=" + cursor;
    }
}
