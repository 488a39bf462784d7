package dev.galley.articles;

import dev.galley.articles.account.domain.Username;
import dev.galley.articles.delivery.application.DeadLetters;
import dev.galley.articles.delivery.application.DeadLettersContract;
import dev.galley.articles.delivery.application.Deliveries;
import dev.galley.articles.delivery.application.DeliveriesContract;
import dev.galley.articles.delivery.application.InMemoryDeadLetters;
import dev.galley.articles.delivery.application.InMemoryDeliveries;
import dev.galley.articles.delivery.application.InMemoryMailPreferences;
import dev.galley.articles.delivery.application.MailPreferences;
import dev.galley.articles.delivery.application.MailPreferencesContract;
import dev.galley.articles.delivery.application.Webhooks;
import dev.galley.articles.delivery.application.WebhooksContract;
import dev.galley.articles.delivery.domain.DeadLetter;
import dev.galley.articles.delivery.domain.Delivery;
import dev.galley.articles.file.application.InMemoryFileStore;
import dev.galley.articles.file.application.InMemoryThumbnails;
import dev.galley.articles.file.application.StaffCopyMaker;
import dev.galley.articles.file.application.StaffCopyMakerContract;
import dev.galley.articles.file.application.Thumbnails;
import dev.galley.articles.file.application.ThumbnailsContract;
import dev.galley.articles.file.domain.Original;
import dev.galley.articles.fixture.Examples;
import dev.galley.articles.fixture.InMemoryGalley;
import dev.galley.articles.trace.application.TraceCodeFinder;
import dev.galley.articles.trace.application.TraceCodeFinderContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Nested;

/**
 * Runs the contracts of the ports to the other services against their in-memory adapters. {@code RemoteAdaptersIT} in
 * system-tests runs them against those services.
 */
class InMemoryServicesTest {

    private final InMemoryGalley galley = new InMemoryGalley();

    @Nested
    class ForThumbnails extends ThumbnailsContract {
        ForThumbnails() {
            super(galley.get(Thumbnails.class));
        }

        @Override
        protected String markedCopy() {
            galley.get(InMemoryThumbnails.class).add("marks/1");
            return "marks/1";
        }

        @Override
        protected String copyThatCannotBeDrawn() {
            return "marks/2";
        }
    }

    @Nested
    class ForStaffCopyMaker extends StaffCopyMakerContract {
        ForStaffCopyMaker() {
            super(galley.get(StaffCopyMaker.class));
        }

        @Override
        protected UUID storeOriginal() {
            Original original = Examples.original();
            galley.get(InMemoryFileStore.class).write(original.key(), new byte[1]);
            return original.fileId();
        }
    }

    @Nested
    class ForTraceCodeFinder extends TraceCodeFinderContract {
        ForTraceCodeFinder() {
            super(galley.get(TraceCodeFinder.class));
        }

        @Override
        protected String writePersonalCopy(Path file) throws IOException {
            Files.writeString(file, "Page 1 7F3KQ-M92X8 Page 2 7F3KQ-M92X8");
            return "7F3KQ-M92X8";
        }
    }

    @Nested
    class ForDeliveries extends DeliveriesContract {
        ForDeliveries() {
            super(galley.get(Deliveries.class));
        }

        @Override
        protected void store(Delivery delivery) {
            galley.get(InMemoryDeliveries.class).add(delivery);
        }
    }

    @Nested
    class ForWebhooks extends WebhooksContract {
        ForWebhooks() {
            super(galley.get(Webhooks.class));
        }
    }

    @Nested
    class ForDeadLetters extends DeadLettersContract {
        ForDeadLetters() {
            super(galley.get(DeadLetters.class));
        }

        @Override
        protected void setAside(DeadLetter letter) {
            galley.get(InMemoryDeadLetters.class).add(letter);
        }
    }

    @Nested
    class ForMailPreferences extends MailPreferencesContract {
        ForMailPreferences() {
            super(galley.get(MailPreferences.class));
        }

        @Override
        protected ApprovalMail mailAnApprovalToANewUser() {
            Username user = newUser();
            return new ApprovalMail(
                    user, galley.get(InMemoryMailPreferences.class).tokenFor(user, "approved"));
        }
    }
}
