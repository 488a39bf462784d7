package dev.galley.marking.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.galley.events.Event;
import dev.galley.events.EventType;
import dev.galley.events.FileFinding;
import dev.galley.events.MarkCompleted;
import dev.galley.events.MarkFailed;
import dev.galley.events.MarkRequested;
import dev.galley.events.MarkSpec;
import dev.galley.events.ObjectPart;
import dev.galley.marking.SampleFiles;
import dev.galley.marking.storage.InMemoryBucket;
import dev.galley.messaging.UnprocessableEvent;
import dev.galley.storage.StorageUnavailable;
import dev.galley.watermark.Limits;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkFileTest {

    private static final UUID FILE = UUID.randomUUID();
    private static final String ORIGINAL = "originals/" + FILE;

    private final InMemoryBucket bucket = new InMemoryBucket();
    private JobFixture jobs;

    @BeforeEach
    void wireJobs(@TempDir Path folder) throws IOException {
        jobs = new JobFixture(bucket, folder);
    }

    @Test
    void theMarkedCopyIsStoredAndTheResultNamesIt() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());
        String key = MarkFile.keyOf(request("draft"));

        Event result = jobs.markFile.handle(request("draft"));

        byte[] marked = bucket.read(key).orElseThrow();
        assertThat(SampleFiles.textOf(marked)).isEqualTo("DRAFT");
        assertThat(result.type()).isEqualTo(EventType.MARK_COMPLETED);
        assertThat(result.data())
                .isEqualTo(new MarkCompleted(
                        FILE,
                        3,
                        "draft",
                        "application/pdf",
                        List.of(new ObjectPart(key, marked.length)),
                        List.of(),
                        List.of()));
        assertThat(jobs.attempts.keys()).isEmpty();
    }

    @Test
    void theFirstMarkOfAPortfolioSaysThatItWillGetNoPersonalCopies() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.portfolio());

        assertThat(findingsOf(request("draft"))).extracting(FileFinding::kind).containsExactly("no-personal-copies");
    }

    @Test
    void aMarkOnTheFirstPageSaysThatALaterPageWillStopPersonalCopies(@TempDir Path folder) throws IOException {
        Limits limits = new Limits(1 << 20, 10, 1, 100, 50_000, Duration.ofMinutes(1));
        Watermarker engine = new Watermarker(Settings.DEFAULTS.withLimits(limits));
        jobs = new JobFixture(bucket, folder, engine, Map.of("galley.marks.draft.pages", "first"));
        bucket.add(ORIGINAL, SampleFiles.pdfWhoseSecondPageUnpacksTo(100_000));

        assertThat(findingsOf(request("draft"))).extracting(FileFinding::kind).containsExactly("no-personal-copies");
    }

    @ParameterizedTest
    @ValueSource(strings = {"review", "reviewed", "scheduled", "published"})
    void aMarkOnAllPagesSaysThatContentWhichItDidNotUnpackWillStopPersonalCopies(String status) throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdfWhoseSecondPageIsNestedTooDeeply());

        assertThat(findingsOf(request(status))).extracting(FileFinding::kind).containsExactly("no-personal-copies");
    }

    @Test
    void aRepeatedRequestIsAnsweredWithTheCopyThatIsAlreadyStored() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());
        ObjectPart earlier = bucket.add(MarkFile.keyOf(request("draft")), "An earlier copy".getBytes(UTF_8));

        assertThat(jobs.markFile.handle(request("draft")).data())
                .isInstanceOfSatisfying(
                        MarkCompleted.class,
                        completed -> assertThat(completed.parts()).containsExactly(earlier));
    }

    @Test
    void aVersionThatIsUsedAgainAfterARestoreNeverGetsTheLostMark() {
        assertThat(MarkFile.keyOf(request("draft")))
                .startsWith("marks/" + FILE + "/")
                .isEqualTo(MarkFile.keyOf(request("draft")))
                .isNotEqualTo(MarkFile.keyOf(request("review")));
    }

    static Stream<Arguments> badFiles() throws IOException {
        byte[] whole = SampleFiles.pdf();
        return Stream.of(
                argumentSet("no PDF", "Only some words".getBytes(UTF_8), "PDF", "unsupported-type"),
                argumentSet("cut short", Arrays.copyOf(whole, whole.length / 2), "cut short", "cut-short"),
                argumentSet("locked", SampleFiles.pdfThatNeedsAPassword(), "password", "needs-password"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void aBadFileFailsWithItsCauseAndOnlyItsOriginalIsKept(byte[] content, String cause, String code)
            throws IOException {
        bucket.add(ORIGINAL, content);

        assertFails(request("draft"), code, cause);
        assertThat(bucket.keys()).containsExactly(ORIGINAL);
        assertThat(bucket.read(ORIGINAL)).contains(content);
    }

    @Test
    void aFileWhoseOriginalIsGoneFails() throws IOException {
        assertFails(request("draft"), "original-missing", "The original is no longer in storage.");
    }

    @Test
    void aFileWhoseOwnTextIsNotValidFails() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());
        MarkSpec mark = new MarkSpec("draft", "Title", "writer", Instant.EPOCH, null, "{titel}", null);

        assertFails(request(mark), "invalid-mark", "unknown placeholder {titel}");
    }

    @Test
    void aFileIsGivenUpWhenThreeProcessesHaveDiedMarkingIt() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());
        jobs.attempts.recordCrashes(MarkFile.keyOf(request("draft")), 3);

        assertFails(request("draft"), "crashed", "crashed 3 times");
    }

    @Test
    void anOutageIsThrownSoThatTheRequestIsTriedAgain() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());
        bucket.failWritesTo("marks/");

        assertThatExceptionOfType(StorageUnavailable.class).isThrownBy(() -> jobs.markFile.handle(request("draft")));
    }

    @Test
    void anUnknownStatusIsSetAsideAndNotHeldAgainstTheFile() throws IOException {
        bucket.add(ORIGINAL, SampleFiles.pdf());

        assertThatExceptionOfType(UnprocessableEvent.class).isThrownBy(() -> jobs.markFile.handle(request("shredded")));
        assertThat(jobs.attempts.keys()).isEmpty();
    }

    private void assertFails(MarkRequested request, String code, String words) throws IOException {
        Event result = jobs.markFile.handle(request);
        assertThat(result.type()).isEqualTo(EventType.MARK_FAILED);
        MarkFailed failed = (MarkFailed) result.data();
        assertThat(failed.code()).isEqualTo(code);
        assertThat(failed.reason()).contains(words);
    }

    private List<FileFinding> findingsOf(MarkRequested request) throws IOException {
        return ((MarkCompleted) jobs.markFile.handle(request).data()).findings();
    }

    private static MarkRequested request(String status) {
        return request(JobFixture.markFor(status));
    }

    private static MarkRequested request(MarkSpec mark) {
        return new MarkRequested(FILE, 3, UUID.randomUUID(), new ObjectPart(ORIGINAL, 1), mark);
    }
}
