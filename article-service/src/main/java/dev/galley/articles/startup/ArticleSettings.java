package dev.galley.articles.startup;

import dev.galley.operations.HttpUrl;
import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hibernate.validator.constraints.time.DurationMin;

/** The settings of article-service, one tree to a prefix. docs/configuration explains each. */
public final class ArticleSettings {

    private ArticleSettings() {}

    /** The first account. */
    @ConfigMapping(prefix = "galley.admin")
    public interface Admin {
        @Size(min = 32)
        String token();

        @Email
        @WithDefault("admin@localhost")
        String email();

        Optional<String> password();
    }

    /** Where users and recipients reach Galley. */
    @ConfigMapping(prefix = "galley.public")
    public interface Address {
        @WithDefault("http://127.0.0.1:8080")
        @HttpUrl
        URI url();
    }

    /** The other services' internal APIs. */
    @ConfigMapping(prefix = "galley.services")
    public interface Services {
        @HttpUrl
        URI watermarkUrl();

        @HttpUrl
        URI notificationUrl();
    }

    /** The rules of a review. */
    @ConfigMapping(prefix = "galley.review")
    public interface Review {
        @Min(1)
        @WithDefault("1")
        int approvals();
    }

    /** Recipients' links. */
    @ConfigMapping(prefix = "galley.link")
    public interface Link {
        List<@Size(min = 32, message = "must have at least 32 characters each") String> secrets();

        @DurationMin(seconds = 1)
        @WithDefault("P30D")
        Duration lifetime();
    }

    /** How long things are kept once they are no longer needed. */
    @ConfigMapping(prefix = "galley.keep")
    public interface Keep {
        @DurationMin
        @WithDefault("PT15M")
        Duration supersededCopies();

        @DurationMin(minutes = 1)
        @WithDefault("P1D")
        Duration idempotencyKeys();
    }

    /** Bounds on what callers may send. */
    @ConfigMapping(prefix = "galley.limits")
    public interface Bounds {
        @WithDefault("256M")
        MemorySize fileSize();

        @WithDefault("512M")
        MemorySize foundFileSize();

        @WithDefault("2M")
        MemorySize contentSize();

        @WithDefault("16M")
        MemorySize requestSize();

        @Min(1)
        @WithDefault("500")
        int markText();

        @Min(1)
        @WithDefault("100")
        int filesPerArticle();

        @Min(1)
        @WithDefault("20000")
        int recipientsPerRequest();

        @Min(1)
        @WithDefault("100000")
        int copiesPerRequest();
    }
}
