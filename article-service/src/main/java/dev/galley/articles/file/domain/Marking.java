package dev.galley.articles.file.domain;

import dev.galley.articles.input.domain.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far the making of one marked copy has come. */
public sealed interface Marking {

    /** The word for this marking in the API and the database. */
    String status();

    /** The bytes to hand out. There is no falling back to anything else. */
    StoredBytes bytes();

    /** The objects that this marking holds on to. */
    default List<String> keys() {
        return List.of();
    }

    /** Asked for, and not yet answered. */
    record Pending() implements Marking {
        @Override
        public String status() {
            return "pending";
        }

        @Override
        public StoredBytes bytes() {
            throw new Refusal(Refusal.Kind.MARK_PENDING, "The marked copy is still being made; try again in a moment");
        }
    }

    /** Made. The notes tell what marking had to change, such as a signature that it removed. */
    record Ready(StoredBytes bytes, List<String> notes) implements Marking {
        @Override
        public String status() {
            return "ready";
        }

        @Override
        public List<String> keys() {
            return bytes.keys();
        }
    }

    /**
     * Can never be made from this file.
     *
     * @param code the cause, for programs; the first release gave none
     */
    record Failed(String reason, Optional<String> code) implements Marking {

        /** What a refusal says of this failure beside its words. */
        public Map<String, Object> properties() {
            return code.<Map<String, Object>>map(known -> Map.of("reason", reason, "code", known))
                    .orElseGet(() -> Map.of("reason", reason));
        }

        @Override
        public String status() {
            return "failed";
        }

        @Override
        public StoredBytes bytes() {
            throw new Refusal(
                    Refusal.Kind.MARK_FAILED,
                    "The file could not be marked, so it is not handed out: " + reason,
                    properties());
        }
    }

    /** The file opted out, and goes out as it is. */
    record Off(StoredBytes bytes) implements Marking {
        @Override
        public String status() {
            return "off";
        }
    }
}
