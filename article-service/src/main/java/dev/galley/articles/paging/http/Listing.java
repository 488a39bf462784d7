package dev.galley.articles.paging.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.paging.domain.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list as the API gives it.
 *
 * @param next null on the last page
 */
public record Listing<T>(
        List<T> items,
        @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable String next) {

    public static <T> Listing<T> of(Page<T> page) {
        return new Listing<>(page.items(), PagingParameters.cursorAfter(page));
    }

    public static <T> Listing<T> unpaged(List<T> items) {
        return new Listing<>(items, null);
    }
}
