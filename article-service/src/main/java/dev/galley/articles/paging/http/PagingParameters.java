package dev.galley.articles.paging.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.galley.articles.input.domain.Fields;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.paging.domain.Page;
import dev.galley.articles.paging.domain.PageRequest;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters of every list. */
public record PagingParameters(
        @RestQuery @Parameter(description = "Items on a page: 1 to 1000, by default 100") @Nullable
        String limit,

        @RestQuery @Parameter(description = "The `next` of the page before") @Nullable
        String cursor) {

    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1_000;
    private static final Pattern CURSOR = Pattern.compile("after:([0-9]{1,18})");

    public PageRequest request() {
        PageRequest first = PageRequest.first(Fields.optional(limit)
                .map(text -> Fields.number("limit", text, 1, MAX_LIMIT))
                .orElse(DEFAULT_LIMIT));
        return Fields.optional(cursor).map(text -> first.after(keyIn(text))).orElse(first);
    }

    public static @Nullable String cursorAfter(Page<?> page) {
        return page.next().isEmpty()
                ? null
                : Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(("after:" + page.next().getAsLong()).getBytes(UTF_8));
    }

    private static long keyIn(String cursor) {
        Refusal refusal = Refusal.invalid("cursor", "is not one that this list gave as next");
        try {
            Matcher key = CURSOR.matcher(new String(Base64.getUrlDecoder().decode(cursor), UTF_8));
            if (key.matches()) {
                return Long.parseLong(key.group(1));
            }
            throw refusal;
        } catch (IllegalArgumentException notBase64) {
            throw refusal;
        }
    }
}
