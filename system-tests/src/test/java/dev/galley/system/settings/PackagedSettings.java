package dev.galley.system.settings;

import dev.galley.testing.Checkout;
import java.io.IOException;
import java.io.StringReader;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings of a service as it is packaged: what Galley's classes ask for, and what its properties files set. */
public final class PackagedSettings {
    private static final String MAPPING = "io.smallrye.config.ConfigMapping";
    private static final String PROPERTY = "org.eclipse.microprofile.config.inject.ConfigProperty";
    private static final String DEFAULT = "io.smallrye.config.WithDefault";

    private final Map<String, String> declared = new TreeMap<>();
    private final Map<String, String> inFiles = new HashMap<>();

    public PackagedSettings(String service) throws IOException, ReflectiveOperationException {
        List<Path> jars = jarsOf(service);
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path jar : jars) {
                if (jar.getFileName().toString().contains("galley-")) {
                    read(jar, loader);
                }
            }
        }
    }

    static List<Path> jarsOf(String service) throws IOException {
        try (Stream<Path> tree = Files.walk(Checkout.ROOT.resolve(service + "/target/quarkus-app"))) {
            return tree.filter(path -> path.toString().endsWith(".jar")).toList();
        }
    }

    /** Galley's own. */
    public List<Setting> all() {
        return declared.keySet().stream().map(this::named).toList();
    }

    /** Also one of Quarkus's or Kafka's. */
    public Setting named(String variable) {
        String defaultValue = inFiles.getOrDefault(variable, declared.getOrDefault(variable, Setting.OPTIONAL));
        return new Setting(variable, defaultValue.contains("${") ? Setting.OPTIONAL : defaultValue);
    }

    private void read(Path path, ClassLoader loader) throws IOException, ReflectiveOperationException {
        try (JarFile jar = new JarFile(path.toFile())) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                String content = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                if (name.equals("application.properties")) {
                    propertiesIn(content).forEach(inFiles::put);
                } else if (name.endsWith("microprofile-config.properties")) {
                    propertiesIn(content).forEach(inFiles::putIfAbsent);
                } else if (name.endsWith(".class")
                        && (content.contains("/ConfigMapping;") || content.contains("/ConfigProperty;"))) {
                    read(loader.loadClass(name.replace(".class", "").replace('/', '.')));
                }
            }
        }
    }

    private void read(Class<?> type) throws ReflectiveOperationException {
        Optional<String> prefix = attribute(type, MAPPING, "prefix");
        if (prefix.isPresent()) {
            readGroup(prefix.get(), type);
        }
        for (Parameter parameter : Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .flatMap(code -> Stream.of(code.getParameters()))
                .toList()) {
            String defaultValue = attribute(parameter, PROPERTY, "defaultValue")
                    .filter(value -> !value.endsWith("unconfigureddvalue"))
                    .orElse(withoutDefault(parameter.getType()));
            attribute(parameter, PROPERTY, "name")
                    .filter(name -> name.startsWith("galley."))
                    .ifPresent(name -> declared.put(Setting.variableOf(name), defaultValue));
        }
    }

    private void readGroup(String prefix, Class<?> group) throws ReflectiveOperationException {
        for (Method method : group.getMethods()) {
            String name = prefix + "." + method.getName();
            Class<?> type = method.getReturnType();
            if (type.isInterface() && type.getName().startsWith("dev.galley.")) {
                readGroup(name, type);
            } else if (!method.isDefault()) {
                declared.put(
                        Setting.variableOf(name),
                        attribute(method, DEFAULT, "value").orElse(withoutDefault(type)));
            }
        }
    }

    private static String withoutDefault(Class<?> type) {
        return type.getSimpleName().startsWith("Optional") ? Setting.OPTIONAL : Setting.REQUIRED;
    }

    private static Optional<String> attribute(AnnotatedElement element, String annotation, String name)
            throws ReflectiveOperationException {
        for (Annotation present : element.getAnnotations()) {
            if (present.annotationType().getName().equals(annotation)) {
                return Optional.of(
                        (String) present.annotationType().getMethod(name).invoke(present));
            }
        }
        return Optional.empty();
    }

    private static Map<String, String> propertiesIn(String text) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(text));
        return properties.stringPropertyNames().stream()
                .collect(Collectors.toMap(Setting::variableOf, properties::getProperty));
    }
}
