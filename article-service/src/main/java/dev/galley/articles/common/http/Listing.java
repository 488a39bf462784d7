package dev.galley.articles.common.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.common.domain.Page;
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
        return new Listing<>(page.items(), Paging.cursorAfter(page));
    }

    public static <T> Listing<T> whole(List<T> items) {
        return new Listing<>(items, null);
    }
}
