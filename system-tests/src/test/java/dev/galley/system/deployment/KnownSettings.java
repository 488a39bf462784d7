package dev.galley.system.deployment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.galley.system.harness.Launcher;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;

/** The variables that a packaged service understands, as its jars declare them. It would ignore any other. */
final class KnownSettings {

    private static final String QUARKUS_MODEL = "META-INF/quarkus-config-doc/quarkus-config-model.json";
    private static final Pattern OWN_NAME = Pattern.compile("galley(\\.[a-z-]+)+");

    private final Set<String> variables = new HashSet<>();

    private KnownSettings() {}

    static Set<String> of(String service) throws IOException, ReflectiveOperationException {
        var known = new KnownSettings();
        List<Path> jars;
        try (Stream<Path> files = Files.walk(Launcher.HOME.resolve(service + "/target/quarkus-app"))) {
            jars = files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
        List<URL> classPath = new ArrayList<>();
        for (Path jar : jars) {
            classPath.add(jar.toUri().toURL());
        }
        try (var classes = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path jar : jars) {
                try (var zip = new ZipFile(jar.toFile())) {
                    known.addQuarkus(zip);
                    if (jar.getFileName().toString().contains("galley")) {
                        known.addOwn(zip, classes);
                    }
                }
            }
        }
        Stream.concat(ConsumerConfig.configNames().stream(), ProducerConfig.configNames().stream())
                .forEach(name -> known.add("kafka." + name));
        return known.variables;
    }

    /** A setting that is fixed when the service is built does not count. */
    private void addQuarkus(ZipFile jar) throws IOException {
        ZipEntry model = jar.getEntry(QUARKUS_MODEL);
        if (model != null) {
            for (JsonNode setting : new ObjectMapper()
                    .readTree(jar.getInputStream(model)).findValues("items").stream()
                            .flatMap(items -> items.findParents("phase").stream())
                            .toList()) {
                if (setting.get("phase").asText().equals("RUN_TIME")) {
                    variables.add(setting.at("/path/environmentVariable").asText());
                }
            }
        }
    }

    /** Settings are declared by mappings, or named outright in a properties file or beside {@code @ConfigProperty}. */
    private void addOwn(ZipFile jar, ClassLoader classes) throws IOException, ReflectiveOperationException {
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String name = entry.getName();
            if (!name.endsWith(".class") && !name.endsWith(".properties")) {
                continue;
            }
            String content = new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1);
            if (content.contains("Lio/smallrye/config/ConfigMapping;")) {
                addMapping(classes.loadClass(name.replaceFirst("\\.class$", "").replace('/', '.')), classes);
            } else if (name.endsWith(".properties") || content.contains("/inject/ConfigProperty;")) {
                OWN_NAME.matcher(content).results().forEach(setting -> add(setting.group()));
            }
        }
    }

    private void addMapping(Class<?> mapping, ClassLoader classes) throws ReflectiveOperationException {
        Class<?> described = classes.loadClass("io.smallrye.config.ConfigMappings$ConfigClass");
        Object description = described.getMethod("configClass", Class.class).invoke(null, mapping);
        var defaults = (Map<?, ?>) described.getMethod("getProperties").invoke(description);
        defaults.keySet().forEach(name -> add(name.toString().replace("[*]", "")));
    }

    private void add(String property) {
        variables.add(property.replaceAll("[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT));
    }
}
