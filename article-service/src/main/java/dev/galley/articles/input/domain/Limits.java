package dev.galley.articles.input.domain;

/** The bounds on what callers may send. */
public record Limits(
        Limit fileSize,
        Limit foundFileSize,
        Limit contentSize,
        Limit requestSize,
        Limit markText,
        Limit filesPerArticle,
        Limit recipientsPerRequest,
        Limit copiesPerRequest) {}
