package dev.galley.articles.recipient.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.galley.articles.api.http.Body;
import dev.galley.articles.input.domain.Limit;
import dev.galley.articles.input.domain.Refusal;
import dev.galley.articles.input.domain.Text;
import dev.galley.articles.recipient.domain.Addressee;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recipients as JSON. */
public record RecipientList(
        @Nullable List<@Nullable NewRecipient> recipients,
        @Nullable String expiresAt) implements Body {

    /** Other fields are passed over, like a spreadsheet's extra columns. */
    @JsonIgnoreProperties(ignoreUnknown = true)
    public record NewRecipient(
            @Nullable String name, @Nullable String email) {}

    List<Addressee> addressees(Limit count) {
        List<@Nullable NewRecipient> given = Text.required("recipients", recipients);
        count.check("The list", given.size());
        if (given.isEmpty()) {
            throw Refusal.invalid("recipients", "must not be empty");
        }
        return IntStream.range(0, given.size())
                .mapToObj(index -> {
                    String place = "recipients[" + index + "]";
                    NewRecipient recipient = Text.required(place, given.get(index));
                    return Addressee.parse(
                            place + ".",
                            requireNonNullElse(recipient.name(), ""),
                            Text.required(place + ".email", recipient.email()));
                })
                .toList();
    }
}
