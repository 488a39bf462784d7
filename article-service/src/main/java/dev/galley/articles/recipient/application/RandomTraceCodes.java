package dev.galley.articles.recipient.application;

import dev.galley.articles.async.application.Unis;
import dev.galley.articles.file.application.StaffCopies;
import dev.galley.articles.file.application.TraceCodeSource;
import dev.galley.articles.file.domain.TraceCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.List;
import java.util.stream.Stream;

/** Draws codes at random. Among millions of 45-bit codes a clash is rare but not unheard of, so they are looked up. */
@Singleton
public class RandomTraceCodes implements TraceCodeSource {
    private final SecureRandom random = new SecureRandom();
    private final PersonalCopies personalCopies;
    private final StaffCopies staffCopies;

    public RandomTraceCodes(PersonalCopies personalCopies, StaffCopies staffCopies) {
        this.personalCopies = personalCopies;
        this.staffCopies = staffCopies;
    }

    @Override
    public Uni<List<TraceCode>> unused(int count) {
        List<TraceCode> codes = Stream.generate(() -> TraceCode.random(random))
                .distinct()
                .limit(count)
                .toList();
        return personalCopies
                .withCodes(codes)
                .chain(ofRecipients -> staffCopies
                        .withCodes(codes)
                        .chain(ofStaff ->
                                ofRecipients.isEmpty() && ofStaff.isEmpty() ? Unis.just(codes) : unused(count)));
    }
}
