package dev.galley.articles.input.wiring;

import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Limits;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Names each limit as its setting is named, so that a refusal can say which one to raise. */
final class LimitsWiring {

    @Produces
    @Singleton
    Limits limits(LimitSettings settings) {
        return new Limits(
                new Limit("file-size", settings.fileSize().asLongValue(), "bytes"),
                new Limit("found-file-size", settings.foundFileSize().asLongValue(), "bytes"),
                new Limit("content-size", settings.contentSize().asLongValue(), "bytes"),
                new Limit("request-size", settings.requestSize().asLongValue(), "bytes"),
                new Limit("mark-text", settings.markText(), "characters"),
                new Limit("files-per-article", settings.filesPerArticle(), "files"),
                new Limit("recipients-per-request", settings.recipientsPerRequest(), "recipients"),
                new Limit("copies-per-request", settings.copiesPerRequest(), "copies"));
    }
}
