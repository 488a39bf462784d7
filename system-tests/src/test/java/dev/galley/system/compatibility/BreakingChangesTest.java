package dev.galley.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.system.operations.MetricsScrape;
import dev.galley.system.settings.Setting;
import dev.galley.testing.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows that each kind of contract finds what breaks it, and lets an addition pass. OpenAPI has a class of its own. */
class BreakingChangesTest {

    private static final String ASYNC_API = """
            channels:
              notes: {address: notes.v1, messages: {added: {$ref: "#/components/messages/added"}}}
            components:
              messages:
                added: {name: note.added, payload: {$ref: Note.json}}
            """;

    @TempDir
    Path folder;

    @Test
    void anEventKeepsItsTopicAndItsFieldsAndGainsNoRequiredOne() throws IOException {
        String schema = "{required: [id], properties: {id: {type: string}, size: {type: integer}}}";
        Facts released = events(ASYNC_API, schema);

        assertThat(events(ASYNC_API.replace(".v1", ".v2"), schema).breakingChangesSince(released))
                .containsExactly("removed topic notes.v1: carries note.added");
        assertThat(events(ASYNC_API, schema.replace("size", "bytes")).breakingChangesSince(released))
                .containsExactly("removed schema Note.size: is integer");
        assertThat(events(ASYNC_API, schema.replace("[id]", "[size]")).breakingChangesSince(released))
                .containsExactly(
                        "removed schema Note: has the field id", "narrowed schema Note: requires the field size");
        assertThat(events(ASYNC_API, schema.replace("size:", "color: {type: string}, size:"))
                        .breakingChangesSince(released))
                .isEmpty();
    }

    @Test
    void aSettingKeepsItsNameAndItsDefaultAndNoNewOneIsRequired() {
        var port = new Setting("PORT", "25");
        Facts released = settings(port);

        assertThat(settings(new Setting("SMTP_PORT", "25")).breakingChangesSince(released))
                .contains("removed service: reads PORT");
        assertThat(settings(new Setting("PORT", "587")).breakingChangesSince(released))
                .containsExactly("removed service PORT: defaults to 25");
        assertThat(settings(port, new Setting("HOST", Setting.REQUIRED)).breakingChangesSince(released))
                .containsExactly("narrowed service: requires HOST");
        assertThat(settings(port, new Setting("HOST", Setting.OPTIONAL)).breakingChangesSince(released))
                .isEmpty();
    }

    @Test
    void aMetricKeepsItsNameItsTypeAndItsLabels() {
        String scrape = "# TYPE galley_events gauge\ngalley_events{lane=\"bulk\"} 1.0\n";
        Facts released = metrics(scrape);

        assertThat(metrics(scrape.replace("events", "records")).breakingChangesSince(released))
                .contains("removed service galley_events: is exported");
        assertThat(metrics(scrape.replace("gauge", "counter")).breakingChangesSince(released))
                .containsExactly("removed service galley_events: is a gauge");
        assertThat(metrics(scrape.replace("lane", "queue")).breakingChangesSince(released))
                .containsExactly("removed service galley_events: has the label lane=bulk");
        assertThat(metrics(scrape.replace("} 1.0", ",topic=\"a\"} 2.0")).breakingChangesSince(released))
                .isEmpty();
    }

    @Test
    void aCommandKeepsItsFlagsAndExitStatusesAndRequiresNoMore() {
        String help = """
                Usage: tool [--out=DIR]
                Writes files.
                      --out=DIR   Where to write.
                  -h, --help      Show this help.
                Exit status:
                  2   A bad option.
                """;
        Facts released = command(help);

        assertThat(command(help.replace("--out", "--to").replace("-h,", "   ")).breakingChangesSince(released))
                .containsExactly("removed tool: takes --out with a value", "removed tool: takes -h");
        assertThat(command(help.replace("[--out=DIR]", "--out=DIR").replace('2', '3'))
                        .breakingChangesSince(released))
                .containsExactly("removed tool: exits with 2", "narrowed tool: requires --out");
        assertThat(command(help + "      --dev   Reload.").breakingChangesSince(released))
                .isEmpty();
    }

    @Test
    void aMailTemplateKeepsItsNameAndItsBlocks() throws IOException {
        Path layout = Files.writeString(folder.resolve("layout.html"), "{#insert body}{/insert}");
        Facts released = TemplateFacts.of(folder);

        Files.writeString(folder.resolve("new.txt"), "");
        assertThat(TemplateFacts.of(folder).breakingChangesSince(released)).isEmpty();
        Files.move(layout, folder.resolve("frame.html"));
        assertThat(TemplateFacts.of(folder).breakingChangesSince(released))
                .containsExactly("removed layout.html: can be replaced", "removed layout.html: has the block body");
    }

    @Test
    void anAnswerKeepsItsFieldsWithTheirTypesAndStoredValues() {
        String json = "{\"id\": 1, \"roles\": [\"b\"]}";
        Facts types = facts(facts -> JsonFacts.describeTypes(facts, "user", Json.parse(json)));

        assertThat(facts(facts -> JsonFacts.describeTypes(facts, "user", Json.parse(json.replace("1", "\"1\""))))
                        .breakingChangesSince(types))
                .containsExactly("removed user.id: is number");
        assertThat(values(json.replace("1", "2")).breakingChangesSince(values(json)))
                .containsExactly("removed user.id: is 1");
        assertThat(values(json.replace("[", "[\"a\", ")).breakingChangesSince(values(json)))
                .isEmpty();
    }

    @Test
    void anEngineClassKeepsItsSignaturesAndAsksNoMoreOfImplementations() {
        assertThat(classChanges(ClassFacts::describeSignatures, Narrowed.class))
                .containsExactly(
                        "removed Type: has count() -> int",
                        "removed Type: has name() -> java.lang.String",
                        "narrowed Type: requires an implementation of count() -> long");
        assertThat(classChanges(ClassFacts::describeSignatures, Extended.class)).isEmpty();
    }

    @Test
    void aLibraryClassKeepsItsNames() {
        assertThat(classChanges(ClassFacts::describeNames, Narrowed.class)).containsExactly("removed Type: has name");
        assertThat(classChanges(ClassFacts::describeNames, Extended.class)).isEmpty();
    }

    interface Released {
        int count();

        String name();
    }

    interface Narrowed {
        long count();
    }

    interface Extended extends Released {
        default boolean isEmpty() {
            return count() == 0;
        }
    }

    private static List<String> classChanges(BiConsumer<Facts, Class<?>> description, Class<?> present) {
        return classFacts(description, present).breakingChangesSince(classFacts(description, Released.class));
    }

    /** Gives each class the same name, as two releases of one class have. */
    private static Facts classFacts(BiConsumer<Facts, Class<?>> description, Class<?> type) {
        return Facts.parse(
                facts(facts -> description.accept(facts, type)).toString().replace(type.getName(), "Type"));
    }

    private Facts events(String asyncApi, String schema) throws IOException {
        Files.writeString(folder.resolve("Note.json"), schema);
        return EventFacts.of(Files.writeString(folder.resolve("asyncapi.yaml"), asyncApi));
    }

    private static Facts settings(Setting... settings) {
        return facts(facts -> SettingFacts.describe(facts, "service", List.of(settings)));
    }

    private static Facts metrics(String scrape) {
        return facts(facts -> MetricFacts.describe(facts, "service", new MetricsScrape(scrape)));
    }

    private static Facts command(String help) {
        return facts(facts -> CommandFacts.describe(facts, "tool", help));
    }

    private static Facts values(String json) {
        return facts(facts -> JsonFacts.describeValues(facts, "user", Json.parse(json)));
    }

    private static Facts facts(Consumer<Facts> description) {
        var facts = new Facts();
        description.accept(facts);
        return facts;
    }
}
