package dev.galley.system.ports;

import static dev.galley.testing.Eventually.eventually;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.crypto.domain.ServiceSecret;
import dev.galley.articles.delivery.application.DeadLetters;
import dev.galley.articles.delivery.application.DeadLettersContract;
import dev.galley.articles.delivery.application.Deliveries;
import dev.galley.articles.delivery.application.DeliveriesContract;
import dev.galley.articles.delivery.application.MailPreferences;
import dev.galley.articles.delivery.application.MailPreferencesContract;
import dev.galley.articles.delivery.application.Webhooks;
import dev.galley.articles.delivery.application.WebhooksContract;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.file.application.StaffCopyMaker;
import dev.galley.articles.file.application.StaffCopyMakerContract;
import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.file.application.ThumbnailsContract;
import dev.galley.articles.fixture.RemoteAdapters;
import dev.galley.articles.otherservices.client.ServiceClient;
import dev.galley.articles.otherservices.client.ServiceClients;
import dev.galley.articles.trace.application.TraceCodeFinder;
import dev.galley.articles.trace.application.TraceCodeFinderContract;
import dev.galley.system.events.EventInjector;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Recipient;
import dev.galley.system.harness.ServiceDatabase;
import dev.galley.system.harness.SystemTest;
import dev.galley.system.harness.Topic;
import dev.galley.testing.Unchecked;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.Team.ArticleWithFile;
import dev.galley.testing.api.User;
import dev.galley.testing.events.CloudEvent;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Nested;

/** Runs the contracts of article-service's ports to the other services against its HTTP adapters and those services. */
@SystemTest
class RemoteAdaptersIT {

    private final Galley galley;
    private final Team team;
    private final RemoteAdapters adapters;

    RemoteAdaptersIT(Galley galley) {
        this.galley = galley;
        this.team = Team.of(galley);
        this.adapters = new RemoteAdapters(
                new ServiceClients(clientOf(galley, "watermark-service"), clientOf(galley, "notification-service")));
    }

    @Nested
    class ForThumbnails extends ThumbnailsContract {
        ForThumbnails() {
            super(adapters.of(Thumbnails.class));
        }

        @Override
        protected String markedCopy() {
            String file = team.articleWithFile("draft").fileId();
            try (Topic marks = galley.topic("galley.marks.v1")) {
                return marks.await(file, "dev.galley.mark.completed")
                        .get(0)
                        .data()
                        .requiredAt("/parts/0/key")
                        .asText();
            }
        }

        /** Damages a copy before its first thumbnail is drawn. The S3 server keeps each object as a file. */
        @Override
        protected String copyThatCannotBeDrawn() {
            String key = markedCopy();
            Path object = galley.data().resolve("s3/galley").resolve(key);
            Unchecked.get(() -> Files.writeString(object, "no PDF"));
            return key;
        }
    }

    @Nested
    class ForStaffCopyMaker extends StaffCopyMakerContract {
        ForStaffCopyMaker() {
            super(adapters.of(StaffCopyMaker.class));
        }

        @Override
        protected UUID storeOriginal() {
            return UUID.fromString(team.articleWithFile("draft").fileId());
        }
    }

    @Nested
    class ForTraceCodeFinder extends TraceCodeFinderContract {
        ForTraceCodeFinder() {
            super(adapters.of(TraceCodeFinder.class));
        }

        @Override
        protected String writePersonalCopy(Path file) throws IOException {
            ArticleWithFile article = team.articleWithFile("scheduled");
            Recipient recipient = Recipient.named("Ada Example");
            Recipient.addAll(team, article, recipient);
            byte[] copy = recipient.downloadCopy(galley, article).expect(200).bytes();
            Files.write(file, copy);
            return Recipient.codePrintedIn(copy);
        }
    }

    @Nested
    class ForDeliveries extends DeliveriesContract {
        ForDeliveries() {
            super(adapters.of(Deliveries.class));
        }

        @Override
        protected void store(Delivery delivery) {
            ServiceDatabase.notifications(galley)
                    .run(
                            """
                    insert into deliveries (id, channel, address, kind, event_id, event_type, event_time, article_id,
                        state, attempts, last_error, created_at, finished_at,
                        bulk, pace, perishable, event_data, aggregate_id, due_at)
                    values (?, ?, ?, ?, ?, ?, ?::timestamptz, ?, ?, ?, ?, ?::timestamptz, ?::timestamptz,
                        false, 'at_once', false, '{}', gen_random_uuid(), now())
                    """,
                            delivery.id(),
                            delivery.channel(),
                            delivery.recipient(),
                            delivery.kind(),
                            delivery.event().id(),
                            delivery.event().type(),
                            delivery.event().time().toString(),
                            delivery.articleId(),
                            delivery.state(),
                            delivery.attempts(),
                            delivery.lastError(),
                            delivery.createdAt().toString(),
                            String.valueOf(delivery.finishedAt()));
        }

        /** Their events have no data, so they could never be sent. */
        @AfterEach
        void deleteWhatWasStored() {
            ServiceDatabase.notifications(galley).run("delete from deliveries where event_data = '{}'");
        }
    }

    @Nested
    class ForWebhooks extends WebhooksContract {
        ForWebhooks() {
            super(adapters.of(Webhooks.class));
        }
    }

    @Nested
    class ForDeadLetters extends DeadLettersContract {
        ForDeadLetters() {
            super(adapters.of(DeadLetters.class));
        }

        @Override
        protected void setAside(DeadLetter letter) {
            CloudEvent event = EventInjector.event(letter.type(), letter.key(), "{}");
            Map<String, String> headers = new HashMap<>(event.headers());
            headers.put("dead-letter-service", letter.service());
            headers.put("dead-letter-topic", letter.topic());
            headers.put("dead-letter-partition", String.valueOf(letter.partition()));
            headers.put("dead-letter-offset", String.valueOf(letter.offset()));
            headers.put("dead-letter-reason", letter.reason());
            EventInjector.send(
                    galley, "galley.dead-letters.v1", List.of(new CloudEvent(event.key(), headers, event.value())));
            eventually("the letter is stored")
                    .until(() -> ServiceDatabase.notifications(galley)
                                    .count("dead_letters where record_key = ?", letter.key())
                            > 0);
        }
    }

    @Nested
    class ForMailPreferences extends MailPreferencesContract {
        ForMailPreferences() {
            super(adapters.of(MailPreferences.class));
        }

        @Override
        protected ApprovalMail mailAnApprovalToANewUser() {
            User author = galley.newUser("author");
            team.withAuthor(author).articleIn("reviewed");
            String link = galley.mailbox().await(author.email(), "Approved").header("List-Unsubscribe");
            return new ApprovalMail(
                    new Username(author.username()), link.substring(link.lastIndexOf('/') + 1, link.indexOf('>')));
        }
    }

    private static ServiceClient clientOf(Galley galley, String service) {
        ServiceSecret secret = new ServiceSecret(galley.read("secrets/" + service + "-secret"), List.of());
        return new ServiceClient(service, URI.create("http://" + galley.endpoint(service)), secret);
    }
}
