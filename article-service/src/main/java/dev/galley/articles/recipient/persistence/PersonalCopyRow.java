package dev.galley.articles.recipient.persistence;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.galley.articles.database.persistence.JsonColumn;
import dev.galley.articles.file.persistence.MarkingJson;
import dev.galley.articles.recipient.domain.PersonalCopy;
import dev.galley.articles.recipient.domain.TraceCode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "copies")
class PersonalCopyRow {
    static final String COLUMNS = "copies.code, copies.recipient_id, copies.file_id, copies.edition, copies.marking";

    private static final JsonColumn<MarkingJson> MARKING = new JsonColumn<>(new TypeReference<>() {});

    @Id
    String code;

    UUID recipientId;
    UUID fileId;
    int edition;
    String marking;

    static PersonalCopyRow of(PersonalCopy copy) {
        PersonalCopyRow row = new PersonalCopyRow();
        row.code = copy.code().characters();
        row.recipientId = copy.recipientId();
        row.fileId = copy.fileId();
        row.edition = copy.edition();
        row.marking = MARKING.write(MarkingJson.of(copy.marking()));
        return row;
    }

    PersonalCopy copy() {
        return new PersonalCopy(
                recipientId,
                fileId,
                new TraceCode(code),
                edition,
                MARKING.read(marking).marking());
    }
}
