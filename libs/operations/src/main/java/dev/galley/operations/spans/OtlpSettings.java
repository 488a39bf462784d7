package dev.galley.operations.spans;

import dev.galley.operations.HttpUrl;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Pattern;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Where spans are sent, as OTLP over HTTP. */
@ConfigMapping(prefix = "galley.otlp")
public interface OtlpSettings {
    /** Without one, no span is made. */
    Optional<@HttpUrl URI> endpoint();

    Optional<List<@Pattern(regexp = "[\\w-]+=[ -~]+", message = "must be name=value pairs") String>> headers();

    /** The share of new traces that are kept. A trace that began elsewhere keeps its own decision. */
    @WithDefault("1")
    @DecimalMin("0")
    @DecimalMax("1")
    double sampleRatio();
}
