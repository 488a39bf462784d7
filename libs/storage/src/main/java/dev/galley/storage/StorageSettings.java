package dev.galley.storage;

import dev.galley.operations.HttpUrl;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMin;

/** Where the bucket is. It must exist. */
@ConfigMapping(prefix = "galley.storage")
public interface StorageSettings {

    /** Amazon S3 when absent. */
    Optional<@HttpUrl URI> endpoint();

    @WithDefault("us-east-1")
    @NotBlank
    String region();

    @NotBlank
    String bucket();

    /** Without keys, the AWS SDK's default provider chain finds the credentials. */
    Optional<String> accessKey();

    Optional<String> secretKey();

    @WithDefault("2s")
    @DurationMin(millis = 1)
    Duration connectTimeout();

    /** The longest silence on an open connection. */
    @WithDefault("10s")
    @DurationMin(millis = 1)
    Duration idleTimeout();

    /** Each running download holds one. */
    @WithDefault("512")
    @Min(1)
    int connections();
}
