package dev.galley.marking.jobs;

import dev.galley.events.CopiesRequested.Order;
import dev.galley.events.ObjectPart;
import dev.galley.watermark.Copies;
import dev.galley.watermark.MarkResult;
import dev.galley.watermark.Recipient;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/**
 * A file that has its state's mark and is ready for any number of personal copies.
 *
 * @param prefix the start of its parts' keys. It holds the base's digest, so a part is never found beside a base that
 *     it does not fit, whichever replica, release or fonts made the two.
 * @param base absent if each copy is written whole
 */
record PreparedFile(Copies copies, String prefix, Optional<ObjectPart> base) {

    String keyOf(Order order) {
        return prefix + "/" + order.recipientId() + "-" + order.edition();
    }

    MarkResult writeCopy(Order order, OutputStream part) throws IOException {
        return copies.write(new Recipient(order.name(), order.email(), order.code()), part);
    }
}
