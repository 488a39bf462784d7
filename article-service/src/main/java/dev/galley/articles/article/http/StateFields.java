package dev.galley.articles.article.http;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.article.domain.Approval;
import dev.galley.articles.article.domain.Article;
import dev.galley.articles.article.domain.Cleared;
import dev.galley.articles.article.domain.Draft;
import dev.galley.articles.article.domain.InReview;
import dev.galley.articles.article.domain.Published;
import dev.galley.articles.article.domain.Retracted;
import dev.galley.articles.article.domain.Reviewed;
import dev.galley.articles.article.domain.Scheduled;
import dev.galley.articles.input.domain.EmailAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that only some states have. */
public record StateFields(
        @Nullable Username reviewer,
        List<Approval> approvals,
        @Nullable Instant publicationDate,
        Retracted.@Nullable Notice retraction) {

    private static final Article.Visitor<StateFields> OF_STATE = new Article.Visitor<>() {
        @Override
        public StateFields draft(Draft article) {
            return new StateFields(null, List.of(), null, null);
        }

        @Override
        public StateFields inReview(InReview article) {
            return new StateFields(null, article.approvals(), null, null);
        }

        @Override
        public StateFields reviewed(Reviewed article) {
            return cleared(article, null, null);
        }

        @Override
        public StateFields scheduled(Scheduled article) {
            return cleared(article, article.publicationDate(), null);
        }

        @Override
        public StateFields published(Published article) {
            return cleared(article, article.publicationDate(), null);
        }

        @Override
        public StateFields retracted(Retracted article) {
            return cleared(article, article.publicationDate(), article.notice());
        }
    };

    public static StateFields of(Article article) {
        return article.accept(OF_STATE);
    }

    public @Nullable PersonView reviewer(Map<Username, EmailAddress> addresses) {
        return reviewer == null ? null : PersonView.of(reviewer, addresses);
    }

    private static StateFields cleared(
            Cleared article, @Nullable Instant publicationDate, Retracted.@Nullable Notice retraction) {
        return new StateFields(article.review().reviewer(), article.review().approvals(), publicationDate, retraction);
    }
}
