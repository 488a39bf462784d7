package dev.galley.system.settings;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;

/** The variables that a packaged service understands: Galley's, its libraries' and Java's. It would ignore any other. */
public final class KnownSettings {
    private static final String QUARKUS_MODEL = "META-INF/quarkus-config-doc/quarkus-config-model.json";

    private static final Set<String> OF_THE_AWS_SDK =
            Set.of("AWS_ACCESS_KEY_ID", "AWS_SECRET_ACCESS_KEY", "AWS_EC2_METADATA_DISABLED");

    private KnownSettings() {}

    public static Set<String> of(String service) throws IOException, ReflectiveOperationException {
        Set<String> variables = new HashSet<>(OF_THE_AWS_SDK);
        variables.add("JDK_JAVA_OPTIONS");
        new PackagedSettings(service).all().forEach(setting -> variables.add(setting.variable()));
        for (Path jar : PackagedSettings.jarsOf(service)) {
            variables.addAll(ofQuarkusIn(jar));
        }
        Stream.concat(ConsumerConfig.configNames().stream(), ProducerConfig.configNames().stream())
                .forEach(name -> variables.add(Setting.variableOf("kafka." + name)));
        return variables;
    }

    /** A setting that is fixed when the service is built does not count. */
    private static List<String> ofQuarkusIn(Path jar) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            ZipEntry model = zip.getEntry(QUARKUS_MODEL);
            if (model == null) {
                return List.of();
            }
            return new ObjectMapper()
                    .readTree(zip.getInputStream(model)).findValues("items").stream()
                            .flatMap(items -> items.findParents("phase").stream())
                            .filter(setting -> setting.get("phase").asText().equals("RUN_TIME"))
                            .map(setting ->
                                    setting.at("/path/environmentVariable").asText())
                            .toList();
        }
    }
}
