package dev.galley.articles.article.http;

import dev.galley.articles.api.http.EntityTags;
import dev.galley.articles.article.domain.ArticleId;
import dev.galley.articles.article.domain.Precondition;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The article that a route acts on, and the versions of it that the caller expects. */
public record ArticleParameters(
        @RestPath String id,
        @RestHeader("If-Match") @Nullable String ifMatch) {

    /**
     * A proxy that compresses an answer makes its tag weak, as nginx does, or adds the coding to it, as Apache does.
     * RFC 9110 lets neither satisfy If-Match, but this tag stands for a version of the article and not for its bytes.
     */
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?([0-9]{1,18})(?:-(?:gzip|br|zstd))?\"?");

    public ArticleId article() {
        return ArticleId.parse(id);
    }

    public Precondition precondition() {
        if (ifMatch == null || ifMatch.strip().equals("*")) {
            return Precondition.NONE;
        }
        return Precondition.oneOf(EntityTags.listedIn(ifMatch).stream()
                .map(TAG::matcher)
                .filter(Matcher::matches)
                .map(tag -> Long.valueOf(tag.group(1)))
                .collect(Collectors.toSet()));
    }
}
