package dev.galley.marking.trace;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.marking.TestSettings;
import dev.galley.operations.ServiceSecretVerifier;
import dev.galley.operations.ServiceSettings;
import dev.galley.watermark.Limits;
import dev.galley.watermark.Settings;
import dev.galley.watermark.Watermarker;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceResourceTest {

    private static final String PDF = """
            %PDF-1.4
            1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
            2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
            3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R>> endobj
            4 0 obj <</Length 7>> stream
            q Q q Q
            endstream endobj
            trailer <</Root 1 0 R>>
            %%EOF
            """;

    @Test
    void aSearchThatALimitStoppedIsNotAnsweredAsNoMatch(@TempDir Path folder) throws IOException {
        Limits fourBytes = new Limits(1000, 1, 1, 1, 4, Duration.ofMinutes(1));
        TraceResource traces = new TraceResource(
                new Watermarker(Settings.DEFAULTS.withLimits(fourBytes)),
                TestSettings.scratchSpace(folder),
                new ServiceSecretVerifier(new SmallRyeConfigBuilder()
                        .withMapping(ServiceSettings.class)
                        .withDefaultValue("galley.service.secret", "secret")
                        .build()
                        .getConfigMapping(ServiceSettings.class)));

        Response answer = traces.trace("Bearer secret", new ByteArrayInputStream(PDF.getBytes(US_ASCII)));

        assertThat(answer.getStatus()).isEqualTo(422);
        assertThat(answer.getEntity())
                .isInstanceOfSatisfying(
                        TraceResource.LimitResponse.class,
                        stopped -> assertThat(stopped.detail()).contains("limit of 4 bytes"));
    }
}
