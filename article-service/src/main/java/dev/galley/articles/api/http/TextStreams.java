package dev.galley.articles.api.http;

import io.smallrye.mutiny.Multi;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Joins a stream of text without holding it in memory. Empty pieces are skipped. */
public final class TextStreams {

    private TextStreams() {}

    public static Multi<String> joined(Multi<String> pieces, String opening, String separator, String closing) {
        return joinedIfAny(pieces, opening, separator, closing)
                .onCompletion()
                .ifEmpty()
                .continueWith(opening + closing);
    }

    /** Gives nothing at all, not even the opening, when there is no piece. */
    public static Multi<String> joinedIfAny(Multi<String> pieces, String opening, String separator, String closing) {
        return Multi.createFrom().deferred(() -> {
            AtomicBoolean begun = new AtomicBoolean();
            return pieces.filter(piece -> !piece.isEmpty())
                    .map(piece -> (begun.getAndSet(true) ? separator : opening) + piece)
                    .onCompletion()
                    .continueWith(() -> begun.get() && !closing.isEmpty() ? List.of(closing) : List.<String>of());
        });
    }
}
