package dev.galley.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds a folder as Kustomize does, so that the build needs no kubectl. It knows only the features in use and refuses
 * all others. A generated ConfigMap's name gets no hash.
 */
final class Kustomization {

    private static final Set<String> FEATURES = Set.of(
            "apiVersion", "kind", "resources", "configMapGenerator", "patches", "replicas", "images", "namespace");

    /** The lists that Kubernetes merges item by item, with the field that identifies an item. Others are replaced. */
    private static final Map<String, String> MERGE_KEYS = Map.of(
            "containers",
            "name",
            "env",
            "name",
            "volumes",
            "name",
            "volumeMounts",
            "mountPath",
            "ports",
            "containerPort");

    private final Path folder;
    private final List<ObjectNode> objects = new ArrayList<>();

    private Kustomization(Path folder) {
        this.folder = folder;
    }

    static List<ObjectNode> build(Path folder) {
        var build = new Kustomization(folder);
        JsonNode plan = build.read("kustomization.yaml").get(0);
        assertKeys(plan, FEATURES);
        plan.path("resources").forEach(resource -> build.add(resource.asText()));
        plan.path("configMapGenerator").forEach(build::generate);
        plan.path("patches").forEach(build::patch);
        plan.path("replicas").forEach(build::scale);
        plan.path("images").forEach(build::retag);
        if (plan.has("namespace")) {
            build.objects.stream()
                    .filter(object -> !kind(object).equals("Namespace"))
                    .forEach(object -> object.withObject("metadata").set("namespace", plan.get("namespace")));
        }
        return build.objects;
    }

    private void add(String resource) {
        Path path = folder.resolve(resource).normalize();
        objects.addAll(Files.isDirectory(path) ? build(path) : read(resource));
    }

    private void generate(JsonNode generator) {
        assertKeys(generator, Set.of("name", "behavior", "literals", "envs", "files"));
        String name = generator.required("name").asText();
        if (!generator.path("behavior").asText().equals("merge")) {
            ObjectNode fresh = JsonNodeFactory.instance.objectNode();
            fresh.put("apiVersion", "v1")
                    .put("kind", "ConfigMap")
                    .putObject("metadata")
                    .put("name", name);
            objects.add(fresh);
        }
        ObjectNode data = only("ConfigMap", name).withObject("data");
        DeploymentFiles.variables(generator.path("literals").valueStream().map(JsonNode::asText))
                .forEach(data::put);
        generator
                .path("envs")
                .forEach(file ->
                        DeploymentFiles.variables(text(file.asText()).lines()).forEach(data::put));
        generator.path("files").forEach(file -> data.put(file.asText(), text(file.asText())));
    }

    private void patch(JsonNode entry) {
        assertKeys(entry, Set.of("path", "target"));
        assertKeys(entry.path("target"), Set.of("kind"));
        ObjectNode patch = read(entry.required("path").asText()).get(0);
        List<ObjectNode> targets = entry.has("target")
                ? objects.stream()
                        .filter(object -> kind(object).equals(kind(entry.get("target"))))
                        .toList()
                : List.of(only(kind(patch), name(patch)));
        assertThat(targets).as("the targets of %s", entry).isNotEmpty();
        patch.withObject("metadata").remove("name");
        if (patch.path("$patch").asText().equals("delete")) {
            objects.removeAll(targets);
        } else {
            targets.forEach(target -> merge(target, patch.deepCopy()));
        }
    }

    private void scale(JsonNode entry) {
        assertKeys(entry, Set.of("name", "count"));
        only("Deployment", entry.required("name").asText()).withObject("spec").set("replicas", entry.required("count"));
    }

    private void retag(JsonNode entry) {
        assertKeys(entry, Set.of("name", "newName", "newTag"));
        String name = entry.required("name").asText();
        String image = entry.path("newName").asText(name) + ":"
                + entry.required("newTag").textValue();
        assertThat(objects.stream()
                        .flatMap(object -> object.findParents("image").stream())
                        .filter(container -> container.get("image").asText().startsWith(name + ":")))
                .as("the containers that run %s", name)
                .isNotEmpty()
                .allSatisfy(container -> ((ObjectNode) container).put("image", image));
    }

    private static void merge(ObjectNode target, JsonNode patch) {
        patch.forEachEntry((field, value) -> {
            if (value.isObject() && target.get(field) instanceof ObjectNode existing) {
                merge(existing, value);
            } else if (MERGE_KEYS.containsKey(field) && target.get(field) instanceof ArrayNode items) {
                String key = MERGE_KEYS.get(field);
                value.forEach(item -> items.valueStream()
                        .filter(old -> old.required(key).equals(item.required(key)))
                        .findFirst()
                        .ifPresentOrElse(old -> merge((ObjectNode) old, item), () -> items.add(item)));
            } else {
                target.set(field, value);
            }
        });
    }

    private ObjectNode only(String kind, String name) {
        List<ObjectNode> found = objects.stream()
                .filter(object -> kind(object).equals(kind) && name(object).equals(name))
                .toList();
        assertThat(found).as("%s %s in %s", kind, name, folder).hasSize(1);
        return found.get(0);
    }

    private List<ObjectNode> read(String file) {
        return DeploymentFiles.yaml(text(file)).stream()
                .map(ObjectNode.class::cast)
                .toList();
    }

    private String text(String file) {
        return DeploymentFiles.text(folder.resolve(file));
    }

    private static void assertKeys(JsonNode node, Set<String> known) {
        assertThat(node.propertyStream().map(Map.Entry::getKey)).isSubsetOf(known);
    }

    static String kind(JsonNode object) {
        return object.path("kind").asText();
    }

    static String name(JsonNode object) {
        return object.at("/metadata/name").asText();
    }
}
