package dev.galley.articles.article.persistence;

import dev.galley.articles.account.domain.Caller;
import dev.galley.articles.account.domain.Role;
import dev.galley.articles.article.application.ListEntry;
import dev.galley.articles.article.domain.ArticleFilter;
import dev.galley.articles.article.domain.ArticleRights;
import dev.galley.articles.article.domain.Status;
import dev.galley.articles.async.application.Unis;
import dev.galley.articles.database.persistence.Database;
import dev.galley.articles.input.domain.Keywords;
import dev.galley.articles.paging.domain.PageRequest;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The SQL that finds a page's positions and content sizes. What users sent goes in only as parameters; statuses and the
 * limit are written out, so that PostgreSQL's cached plan for each shape is a good one.
 */
final class ListQuery {

    private static final String ALL_WORDS = "select position, words from article_words where position < :before";
    private static final String LATEST_WORDS = ALL_WORDS + " order by position desc limit 1000";

    private final List<String> conditions = new ArrayList<>();
    private final Map<String, Object> parameters = new HashMap<>();
    private final boolean isSearch;
    private final int limit;

    ListQuery(ArticleFilter filter, PageRequest request) {
        where("position < :before", "before", request.after().orElse(Long.MAX_VALUE));
        filter.status().ifPresent(status -> conditions.add("status = " + literal(status)));
        filter.author()
                .ifPresent(author -> where(
                        "owner = (select username from users where lower(username) = :author)",
                        "author",
                        author.key()));
        filter.words().ifPresent(words -> parameters.put("words", words));
        restrictTo(filter.viewer(), filter.status());
        isSearch = filter.words().isPresent();
        limit = request.limit();
    }

    /**
     * The index finds a rare word at once, but gives all the matches of a common one, unordered. So the latest articles
     * are tried first: a common word fills its page from those.
     */
    Uni<List<ListEntry>> runOn(Database database) {
        if (!isSearch) {
            return run(database, "");
        }
        return run(database, matching(LATEST_WORDS))
                .chain(found -> found.size() > limit ? Unis.just(found) : run(database, matching(ALL_WORDS)));
    }

    private static String matching(String candidates) {
        return " and position = any(array(select position from (" + candidates
                + ") as candidates where words @@ (select websearch_to_tsquery('english', :words))))";
    }

    private Uni<List<ListEntry>> run(Database database, String search) {
        String sql = "select position, octet_length(content) from articles where " + String.join(" and ", conditions)
                + search + " order by position desc limit " + (limit + 1);
        return database.select(
                sql,
                parameters,
                Object[].class,
                row -> new ListEntry(((Number) row[0]).longValue(), ((Number) row[1]).longValue()));
    }

    /** The same rule as {@link ArticleRights#maySee}. */
    private void restrictTo(Caller viewer, Optional<Status> wanted) {
        if (viewer.actsAs(Role.EDITOR) || wanted.filter(Status::isPublic).isPresent()) {
            return;
        }
        List<String> grounds = new ArrayList<>();
        grounds.add(statusIs(Status::isPublic, wanted));
        if (viewer.isSignedIn()) {
            grounds.add("owner = :viewer");
            parameters.put("viewer", viewer.username().value());
        }
        if (viewer.actsAs(Role.REVIEWER)) {
            grounds.add(statusIs(Status::isSubmitted, wanted) + " and (reviewers = '{}' or :viewer = any(reviewers))");
        }
        conditions.add("(" + String.join(" or ", grounds) + ")");
    }

    /** A list of one status gets a constant, which PostgreSQL folds away before it chooses an index. */
    private static String statusIs(Predicate<Status> condition, Optional<Status> wanted) {
        return wanted.map(status -> Boolean.toString(condition.test(status)))
                .orElseGet(() -> Stream.of(Status.values())
                        .filter(condition)
                        .map(ListQuery::literal)
                        .collect(Collectors.joining(", ", "status in (", ")")));
    }

    private void where(String condition, String parameter, Object value) {
        conditions.add(condition);
        parameters.put(parameter, value);
    }

    private static String literal(Status status) {
        return "'" + Keywords.of(status) + "'";
    }
}
