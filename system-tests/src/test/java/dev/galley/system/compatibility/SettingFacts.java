package dev.galley.system.compatibility;

import dev.galley.system.harness.Galley;
import dev.galley.system.settings.DocumentedSettings;
import dev.galley.system.settings.PackagedSettings;
import dev.galley.system.settings.Setting;
import java.io.IOException;
import java.util.List;

/** Describes each packaged service's settings: Galley's own, and those of Quarkus and Kafka that the docs list. */
final class SettingFacts {

    private SettingFacts() {}

    static Facts ofPackagedServices() throws IOException, ReflectiveOperationException {
        var facts = new Facts();
        for (String service : Galley.SERVICES) {
            var packaged = new PackagedSettings(service);
            describe(facts, service, packaged.all());
            describe(
                    facts,
                    service,
                    DocumentedSettings.of(service).stream()
                            .map(Setting::variable)
                            .filter(variable -> !variable.startsWith("GALLEY_"))
                            .map(packaged::named)
                            .toList());
        }
        return facts;
    }

    static void describe(Facts facts, String service, List<Setting> settings) {
        for (Setting setting : settings) {
            facts.addOffered(service, "reads " + setting.variable());
            if (setting.defaultValue().equals(Setting.REQUIRED)) {
                facts.require(service, setting.variable());
            } else if (!setting.defaultValue().equals(Setting.OPTIONAL)) {
                facts.addOffered(service + " " + setting.variable(), "defaults to " + setting.defaultValue());
            }
        }
    }
}
