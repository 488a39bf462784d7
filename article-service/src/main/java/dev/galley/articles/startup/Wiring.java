package dev.galley.articles.startup;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.articles.api.domain.PublicUrl;
import dev.galley.articles.article.domain.Workflow;
import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.delivery.application.Notifications;
import dev.galley.articles.delivery.messaging.RemoteNotifications;
import dev.galley.articles.file.application.ObjectCleanup;
import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.file.client.RemoteThumbnails;
import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Limits;
import dev.galley.articles.recipient.domain.LinkExpiry;
import dev.galley.articles.service.client.ServiceClient;
import dev.galley.articles.trace.application.TraceCodeFinder;
import dev.galley.articles.trace.client.RemoteTraceCodeFinder;
import dev.galley.events.LinkTokens;
import dev.galley.operations.ServiceSettings;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;

/** Turns settings into the plain values that the inner layers take. */
final class Wiring {

    /** Whole milliseconds, so that a time is the same before and after PostgreSQL has held it. */
    @Produces
    @Singleton
    Clock clock() {
        return Clock.tickMillis(ZoneOffset.UTC);
    }

    @Produces
    @Singleton
    Workflow workflow(ArticleSettings.Review review) {
        return new Workflow(review.approvals());
    }

    @Produces
    @Singleton
    Limits limits(ArticleSettings.Bounds bounds) {
        return new Limits(
                new Limit("file-size", bounds.fileSize().asLongValue(), "bytes"),
                new Limit("found-file-size", bounds.foundFileSize().asLongValue(), "bytes"),
                new Limit("content-size", bounds.contentSize().asLongValue(), "bytes"),
                new Limit("request-size", bounds.requestSize().asLongValue(), "bytes"),
                new Limit("mark-text", bounds.markText(), "characters"),
                new Limit("files-per-article", bounds.filesPerArticle(), "files"),
                new Limit("recipients-per-request", bounds.recipientsPerRequest(), "recipients"),
                new Limit("copies-per-request", bounds.copiesPerRequest(), "copies"));
    }

    @Produces
    @Singleton
    PublicUrl publicUrl(ArticleSettings.Address address) {
        return new PublicUrl(address.url());
    }

    @Produces
    @Singleton
    ServiceSecret serviceSecret(ServiceSettings service) {
        return new ServiceSecret(service.secret(), service.acceptedSecrets().orElse(List.of()));
    }

    @Startup
    @Produces
    @Singleton
    LinkTokens linkTokens(ArticleSettings.Link link) {
        return new LinkTokens(link.secrets());
    }

    @Produces
    @Singleton
    LinkExpiry.DefaultLifetime linkTerm(ArticleSettings.Link link) {
        return new LinkExpiry.DefaultLifetime(link.lifetime());
    }

    @Produces
    @Singleton
    ObjectCleanup.GracePeriod grace(ArticleSettings.Keep keep) {
        return new ObjectCleanup.GracePeriod(keep.supersededCopies());
    }

    @Produces
    @Singleton
    TraceCodeFinder codeReader(ArticleSettings.Services services, ServiceSecret secret, ObjectMapper json) {
        return new RemoteTraceCodeFinder(new ServiceClient("watermark-service", services.watermarkUrl(), secret), json);
    }

    @Produces
    @Singleton
    Thumbnails pictures(ArticleSettings.Services services, ServiceSecret secret) {
        return new RemoteThumbnails(new ServiceClient("watermark-service", services.watermarkUrl(), secret));
    }

    @Produces
    @Singleton
    Notifications notifications(ArticleSettings.Services services, ServiceSecret secret, ObjectMapper json) {
        return new RemoteNotifications(
                new ServiceClient("notification-service", services.notificationUrl(), secret), json);
    }
}
