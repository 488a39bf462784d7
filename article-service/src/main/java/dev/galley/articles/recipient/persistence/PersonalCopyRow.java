package dev.galley.articles.recipient.persistence;

import dev.galley.articles.file.domain.TraceCode;
import dev.galley.articles.file.persistence.MarkingJson;
import dev.galley.articles.recipient.domain.PersonalCopy;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "copies")
class PersonalCopyRow {
    static final String COLUMNS = "copies.code, copies.recipient_id, copies.file_id, copies.edition, copies.marking";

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
        row.marking = MarkingJson.write(copy.marking());
        return row;
    }

    PersonalCopy copy() {
        return new PersonalCopy(recipientId, fileId, new TraceCode(code), edition, MarkingJson.read(marking));
    }
}
