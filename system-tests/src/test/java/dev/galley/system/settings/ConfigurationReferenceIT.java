package dev.galley.system.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks docs/configuration against the packaged services. */
class ConfigurationReferenceIT {
    @ParameterizedTest
    @ValueSource(strings = {"article-service", "watermark-service", "notification-service"})
    void theReferenceHasEverySettingWithItsDefaultAndNoOther(String service) throws Exception {
        PackagedSettings real = new PackagedSettings(service);
        Map<Boolean, List<Setting>> documented = DocumentedSettings.of(service).stream()
                .collect(Collectors.partitioningBy(setting -> setting.variable().startsWith("GALLEY_")));

        assertThat(documented.get(true)).containsExactlyInAnyOrderElementsOf(real.all());
        assertThat(documented.get(false))
                .isNotEmpty()
                .allSatisfy(setting -> assertThat(setting).isEqualTo(real.named(setting.variable())));
        assertThat(real.all())
                .filteredOn(setting -> setting.variable().matches(".*_(SECRETS?|PASSWORD|TOKEN|KEY|HEADERS)"))
                .as("No secret has a default")
                .isNotEmpty()
                .allMatch(setting -> Set.of(Setting.REQUIRED, Setting.OPTIONAL).contains(setting.defaultValue()));
    }
}
