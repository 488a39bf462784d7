package dev.galley.marking.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.galley.events.CopiesCompleted;
import dev.galley.events.CopiesFailed;
import dev.galley.events.CopiesRequested;
import dev.galley.events.CopiesRequested.Order;
import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.ObjectPart;
import dev.galley.marking.SampleFiles;
import dev.galley.marking.storage.InMemoryBucket;
import dev.galley.storage.StorageUnavailable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MakeCopiesTest {

    private static final UUID FILE = UUID.randomUUID();
    private static final String ORIGINAL = "originals/" + FILE;
    private static final Order ADA = new Order(UUID.randomUUID(), 0, "Ada", "ada@example.org", "7F3KQ-M92XD");
    private static final Order BEN = new Order(UUID.randomUUID(), 0, "Ben", "ben@example.org", "00000-00001");

    private final InMemoryBucket bucket = new InMemoryBucket();
    private JobFixture jobs;

    @TempDir
    Path folder;

    @BeforeEach
    void wireJobs() throws IOException {
        jobs = new JobFixture(bucket, folder);
    }

    static Stream<Arguments> originals() throws IOException {
        return Stream.of(argumentSet("PDF", SampleFiles.pdf()), argumentSet("image", SampleFiles.png()));
    }

    @Test
    void copiesOfAPdfShareABaseAndEachIsTracedToItsRecipient() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());

        List<Event> results = order(ADA, BEN);

        assertThat(results).extracting(Event::type).containsExactly(EventType.COPIES_COMPLETED);
        assertThat(copyOf(ADA, results).parts())
                .hasSize(2)
                .startsWith(copyOf(BEN, results).parts().get(0));
        for (Order order : List.of(ADA, BEN)) {
            byte[] copy = bucket.join(copyOf(order, results).parts());
            assertThat(SampleFiles.textOf(copy)).contains("APPROVED", order.email());
            assertThat(JobFixture.ENGINE.trace(Files.write(folder.resolve("found"), copy)))
                    .containsExactly(order.code());
        }
    }

    @Test
    void eachCopyOfAnImageIsOneWholeObject() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.png());

        List<Event> results = order(ADA, BEN);

        byte[] adas = bucket.join(copyOf(ADA, results).parts());
        assertThat(copyOf(ADA, results).parts()).hasSize(1);
        assertThat(ImageIO.read(new ByteArrayInputStream(adas)).getWidth()).isEqualTo(400);
        assertThat(adas).isNotEqualTo(bucket.join(copyOf(BEN, results).parts()));
    }

    @Test
    void aPdfIsPreparedOnceForAllBatches() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());

        assertThat(baseOf(ADA, order(ADA))).isEqualTo(baseOf(BEN, order(BEN)));
        assertThat(bucket.downloads()).isOne();
    }

    @Test
    void aBaseThatWasDeletedIsMadeAgain() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());
        bucket.delete(baseOf(ADA, order(ADA)).key());

        ObjectPart base = baseOf(BEN, order(BEN));

        assertThat(bucket.keys()).contains(base.key());
    }

    @ParameterizedTest
    @MethodSource("originals")
    void anotherReplicaAnswersARepeatedOrderWithTheSameObjects(byte[] original) throws IOException {
        bucket.add(ORIGINAL, original);
        CopiesCompleted.Copy first = copyOf(ADA, order(ADA));

        jobs = new JobFixture(bucket, folder);

        assertThat(copyOf(ADA, order(ADA))).isEqualTo(first);
    }

    @ParameterizedTest
    @MethodSource("originals")
    void aNewEditionIsStoredApartFromTheOldOne(byte[] original) throws IOException {
        bucket.add(ORIGINAL, original);

        assertThat(copyOf(ADA, order(nextEdition(ADA))).parts())
                .isNotEqualTo(copyOf(ADA, order(ADA)).parts());
    }

    @ParameterizedTest
    @MethodSource("originals")
    void aCopyThatCannotBeMadeDoesNotFailTheOthers(byte[] original) throws IOException {
        bucket.add(ORIGINAL, original);

        List<Event> results = order(named(ADA, "A".repeat(1001)), BEN);

        assertThat(failureIn(results).copies()).containsExactly(new CopiesFailed.Copy(ADA.recipientId(), 0));
        assertThat(failureIn(results).reason()).contains("1,000 characters");
        assertThat(copyOf(BEN, results).parts()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("originals")
    void aCharacterThatNoFontHasIsNotedOnThatRecipientsCopyAlone(byte[] original) throws IOException {
        bucket.add(ORIGINAL, original);

        List<Event> results = order(named(ADA, "Ada " + Character.toString(0x50000)), BEN);

        assertThat(copyOf(ADA, results).notes()).singleElement().asString().contains("U+50000");
        assertThat(copyOf(BEN, results).notes()).isNull();
    }

    @Test
    void aBadFileFailsEveryCopyAndIsReadAgainOnlyForANewEdition() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdfThatNeedsAPassword());

        CopiesFailed failure = failureIn(order(ADA, BEN));
        assertThat(failure.reason()).contains("password");
        assertThat(failure.code()).isEqualTo("needs-password");
        assertThat(failure.copies()).hasSize(2);

        assertThat(failureIn(order(ADA)).reason()).isEqualTo(failure.reason());
        assertThat(bucket.downloads()).isOne();

        order(nextEdition(ADA));
        assertThat(bucket.downloads()).isEqualTo(2);
    }

    @ParameterizedTest
    @MethodSource("originals")
    void anOutageIsThrownSoThatTheOrderIsTriedAgain(byte[] original) {
        bucket.add(ORIGINAL, original);
        bucket.failWritesTo(BEN.recipientId().toString());

        assertThatExceptionOfType(StorageUnavailable.class).isThrownBy(() -> order(ADA, BEN));
    }

    private List<Event> order(Order... orders) throws IOException {
        return jobs.makeCopies.handle(new CopiesRequested(
                FILE,
                1,
                UUID.randomUUID(),
                new ObjectPart(ORIGINAL, 1),
                JobFixture.markFor("reviewed"),
                List.of(orders)));
    }

    private static Order named(Order order, String name) {
        return new Order(order.recipientId(), order.edition(), name, order.email(), order.code());
    }

    private static Order nextEdition(Order order) {
        return new Order(order.recipientId(), order.edition() + 1, order.name(), order.email(), order.code());
    }

    private static ObjectPart baseOf(Order order, List<Event> results) {
        return copyOf(order, results).parts().get(0);
    }

    private static CopiesCompleted.Copy copyOf(Order order, List<Event> results) {
        return only(CopiesCompleted.class, results).copies().stream()
                .filter(copy -> copy.recipientId().equals(order.recipientId()))
                .findFirst()
                .orElseThrow();
    }

    private static CopiesFailed failureIn(List<Event> results) {
        return only(CopiesFailed.class, results);
    }

    private static <T> T only(Class<T> type, List<Event> results) {
        List<T> found = results.stream()
                .map(Event::data)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }
}
