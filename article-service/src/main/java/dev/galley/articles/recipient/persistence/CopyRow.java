package dev.galley.articles.recipient.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.common.persistence.JsonColumn;
import dev.galley.articles.file.persistence.StoredMarking;
import dev.galley.articles.recipient.domain.Copy;
import dev.galley.articles.recipient.domain.TraceCode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "copies")
class CopyRow {
    static final String COLUMNS = "copies.code, copies.recipient_id, copies.file_id, copies.edition, copies.marking";

    private static final JsonColumn<StoredMarking> MARKING = new JsonColumn<>(new TypeReference<>() {});

    @Id
    String code;

    UUID recipientId;
    UUID fileId;
    int edition;
    String marking;

    static CopyRow of(Copy copy) {
        CopyRow row = new CopyRow();
        row.code = copy.code().characters();
        row.recipientId = copy.recipientId();
        row.fileId = copy.fileId();
        row.edition = copy.edition();
        row.marking = MARKING.write(StoredMarking.of(copy.marking()));
        return row;
    }

    Copy copy() {
        return new Copy(
                recipientId,
                fileId,
                new TraceCode(code),
                edition,
                MARKING.read(marking).marking());
    }
}
