package dev.galley.articles.article.domain;

/** The states after a completed review. */
public sealed interface Cleared extends Article permits Reviewed, Dated {

    CompletedReview review();
}
