package dev.galley.local.demo;

import dev.galley.local.LaunchFailure;
import dev.galley.local.folder.DataFolder;
import dev.galley.local.folder.Secrets;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Takes one article from draft to published and leaves another in review, once per data folder, and says where to look. */
public final class Demo {

    private static final List<String> ROLES = List.of("author", "reviewer", "editor");

    private static final String SECOND_SAMPLE_TEXT = """
            Prices rose by **2.4 %** in the year to November, after 2.2 % in October. All figures in this sample are made up.

            ## By group

            | Group | Weight | Change on the year |
            | --- | --: | --: |
            | Food | 14.2 | 3.1 % |
            | Housing and energy | 25.9 | 1.8 % |
            | Transport | 13.4 | 2.9 % |

            The attached report has the full tables.
            """;

    private final DataFolder folder;
    private final Secrets secrets;
    private final Path results;
    private final ApiClient admin;
    private final PrintStream console;

    public Demo(DataFolder folder, URI baseUrl, Secrets secrets, PrintStream console) {
        this.folder = folder;
        this.results = folder.subfolder("demo");
        this.admin = new ApiClient(baseUrl, secrets.adminToken());
        this.secrets = secrets;
        this.console = console;
    }

    public void run() throws InterruptedException {
        try {
            if (!Files.exists(results.resolve("article-id"))) {
                console.println("Taking a sample article through the flow");
                publishSample();
            }
            printLinks();
            printPasswords();
        } catch (IOException e) {
            throw new LaunchFailure("The demo failed: " + e.getMessage() + ". Galley starts without --demo.", e);
        }
    }

    private void publishSample() throws IOException, InterruptedException {
        ApiClient author = createUser("author");
        ApiClient reviewer = createUser("reviewer");
        ApiClient editor = createUser("editor");

        var draft = Map.of("title", "Quarterly figures", "content", "A **sample** release. The report is attached.");
        String articleId = author.post("/articles", draft).path("id").asText();
        String article = "/articles/" + articleId;
        String fileId = author.upload(article + "/files", "quarterly-figures.pdf", SamplePdf.bytes())
                .path("id")
                .asText();
        String contentPath = "/files/" + fileId + "/content";
        saveDownload("1-draft.pdf", author.download(contentPath), "author drafted it and attached a PDF");

        author.post(article + "/submit", Map.of());
        saveDownload("2-in-review.pdf", reviewer.download(contentPath), "author submitted it");

        reviewer.post(article + "/approve", Map.of("comment", "The figures add up."));
        saveDownload("3-approved.pdf", editor.download(contentPath), "reviewer approved it");

        editor.post(article + "/publish", Map.of());
        saveDownload("4-published.pdf", editor.download(contentPath), "editor published it");

        submitSecondSample(author);
        DataFolder.writeAtomically(results.resolve("file-id"), fileId);
        DataFolder.writeAtomically(results.resolve("article-id"), articleId);
    }

    private static void submitSecondSample(ApiClient author) throws IOException, InterruptedException {
        String article = "/articles/"
                + author.post("/articles", Map.of("title", "Consumer prices, November", "content", SECOND_SAMPLE_TEXT))
                        .path("id")
                        .asText();
        author.upload(article + "/files", "report.pdf", SamplePdf.bytes());
        author.post(
                article + "/submit",
                Map.of("comment", "The weights are this year's. Please check them against the report."));
    }

    private ApiClient createUser(String role) throws IOException, InterruptedException {
        admin.createIfAbsent(
                "/users",
                Map.of("username", role, "email", role + "@example.org", "roles", List.of(role), "invite", false));
        String token =
                admin.post("/users/" + role + "/tokens", Map.of()).path("token").asText();
        DataFolder.writeAtomically(results.resolve(role + "-token"), token + "\n");
        return new ApiClient(admin.baseUrl(), token);
    }

    private void saveDownload(String name, byte[] content, String step) throws IOException {
        Files.write(results.resolve(name), content);
        console.println("  " + step);
    }

    private void printLinks() throws IOException {
        console.print("""
                To look at:
                  the article            %1$s/published/%2$s
                  its marked PDF         %1$s/api/v1/files/%3$s/content
                  one awaiting review    %1$s, as reviewer
                  the API                %1$s/q/swagger-ui
                  the PDF at each step   %4$s/*.pdf
                  the users' tokens      %4$s/*-token
                  the mail they got      %5$s
                """.formatted(
                        admin.baseUrl(),
                        Files.readString(results.resolve("article-id")),
                        Files.readString(results.resolve("file-id")),
                        results,
                        folder.mail()));
    }

    private void printPasswords() throws IOException, InterruptedException {
        console.println("To sign in as (name and first password):");
        for (String role : ROLES) {
            Path passwordFile = results.resolve(role + "-password");
            if (!Files.exists(passwordFile)) {
                String password = UUID.randomUUID().toString();
                admin.put("/users/" + role + "/password", Map.of("password", password));
                DataFolder.writeAtomically(passwordFile, password + "\n");
            }
            console.printf("  %-9s %s%n", role, Files.readString(passwordFile).strip());
        }
        console.printf("  %-9s %s%n", "admin", secrets.get("admin-password"));
    }
}
