package dev.galley.articles.recipient.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.galley.articles.file.http.FileView;
import dev.galley.articles.recipient.application.ManageRecipients;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.Recipient;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A recipient as their editor sees them. The link is not shown, even to editors: a copy's holder must be one person.
 *
 * @param copies in lists, not in the answer that adds recipients
 * @param downloads likewise
 */
@Schema(name = "Recipient")
public record RecipientView(
        UUID id,
        String name,
        String email,
        String status,
        Instant expiresAt,
        @Nullable List<CopyView> copies,
        @Nullable List<DownloadView> downloads) {

    /**
     * The status is {@code pending}, {@code ready}, {@code failed}, or {@code off} for a file that goes out unmarked.
     */
    @Schema(name = "Copy")
    public record CopyView(
            UUID fileId,
            String status,
            boolean traceable,
            @Nullable String reason,
            @Nullable String code,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> notes) {

        static CopyView of(PersonalCopy copy) {
            FileView.MarkingView marking = FileView.MarkingView.of(copy.marking());
            return new CopyView(
                    copy.fileId(),
                    marking.status(),
                    copy.isTraceable(),
                    marking.reason(),
                    marking.code(),
                    marking.notes());
        }
    }

    /** One download of one file. */
    @Schema(name = "Download")
    public record DownloadView(UUID fileId, String name, Instant time) {}

    static RecipientView of(Recipient recipient, Instant now) {
        return of(recipient, now, null, null);
    }

    public static RecipientView of(ManageRecipients.RecipientDetails details, Instant now) {
        Recipient recipient = details.recipient();
        return of(
                recipient,
                now,
                recipient.status().isActive()
                        ? details.copies().stream().map(CopyView::of).toList()
                        : List.of(),
                details.downloads().stream()
                        .map(download -> new DownloadView(
                                download.fileId(), download.name().value(), download.time()))
                        .toList());
    }

    private static RecipientView of(
            Recipient recipient, Instant now, @Nullable List<CopyView> copies, @Nullable List<DownloadView> downloads) {
        return new RecipientView(
                recipient.id(),
                recipient.addressee().name(),
                recipient.addressee().email().value(),
                recipient.statusLabel(now),
                recipient.expiry().time(),
                copies,
                downloads);
    }
}
