package dev.galley.articles.article.domain;

/** The name of a state, for filters, rows and JSON. An article's state is its type. */
public enum Status {
    DRAFT,
    REVIEW,
    REVIEWED,
    SCHEDULED,
    PUBLISHED,
    RETRACTED;

    /** From then on, reviewers see the article. */
    public boolean isSubmitted() {
        return switch (this) {
            case REVIEW, REVIEWED, SCHEDULED, PUBLISHED, RETRACTED -> true;
            case DRAFT -> false;
        };
    }

    public boolean isPublic() {
        return switch (this) {
            case PUBLISHED, RETRACTED -> true;
            case DRAFT, REVIEW, REVIEWED, SCHEDULED -> false;
        };
    }

    /** From review until publication, staff get copies of their own. */
    public boolean awaitsPublication() {
        return isSubmitted() && !isPublic();
    }

    public boolean acceptsRecipients() {
        return switch (this) {
            case REVIEWED, SCHEDULED, PUBLISHED -> true;
            case DRAFT, REVIEW, RETRACTED -> false;
        };
    }

    public boolean countsReaders() {
        return switch (this) {
            case PUBLISHED -> true;
            case DRAFT, REVIEW, REVIEWED, SCHEDULED, RETRACTED -> false;
        };
    }
}
