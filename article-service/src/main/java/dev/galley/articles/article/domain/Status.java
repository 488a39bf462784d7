package dev.galley.articles.article.domain;

/** The name of a state, for filters, rows and JSON. An article's state is its type. */
public enum Status {
    DRAFT,
    REVIEW,
    REVIEWED,
    SCHEDULED,
    PUBLISHED,
    RETRACTED;

    public boolean isPublic() {
        return this == PUBLISHED || this == RETRACTED;
    }
}
