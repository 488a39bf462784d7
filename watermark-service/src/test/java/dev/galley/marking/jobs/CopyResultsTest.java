package dev.galley.marking.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.events.CopiesCompleted;
import dev.galley.events.CopiesRequested;
import dev.galley.events.CopiesRequested.Order;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;
import dev.galley.watermark.Copies;
import dev.galley.watermark.Mark;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopyResultsTest {

    private static final ObjectPart STORED = new ObjectPart("key", 1);
    private static final MarkSpec MARK = new MarkSpec("reviewed", "Title", "author", Instant.EPOCH, null, null, null);

    @Test
    void aCharacterThatNoFontHasIsNotedOnThatRecipientsCopyAlone(@TempDir Path folder) throws IOException {
        Path image = folder.resolve("image");
        ImageIO.write(new BufferedImage(40, 60, BufferedImage.TYPE_INT_RGB), "png", image.toFile());
        Copies copies = new Watermarker(Settings.DEFAULTS).prepare(image, Mark.text("DRAFT"), folder.resolve("base"));
        PreparedFile prepared = new PreparedFile(copies, "copies", Optional.empty());
        List<Order> orders = List.of(orderFor("Ada"), orderFor("Ada " + Character.toString(0x50000)));
        CopyResults run =
                new CopyResults(new CopiesRequested(UUID.randomUUID(), 1, UUID.randomUUID(), STORED, MARK, orders));

        for (Order order : orders) {
            run.addMade(order, List.of(STORED), prepared.writeCopy(order, OutputStream.nullOutputStream()));
        }

        CopiesCompleted answer = (CopiesCompleted)
                run.toEvents("image/png", Instant.EPOCH).get(0).data();
        assertThat(answer.copies().get(0).notes()).isNull();
        assertThat(answer.copies().get(1).notes()).singleElement().asString().contains("U+50000");
    }

    private static Order orderFor(String name) {
        return new Order(UUID.randomUUID(), 0, name, "ada@example.org", "7F3KQ-M92XD");
    }
}
