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

    private static final List<String> STAFF = List.of("author", "reviewer", "editor");

    private static final String PRICES = """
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
    private final Caller admin;
    private final PrintStream console;

    public Demo(DataFolder folder, URI galley, Secrets secrets, PrintStream console) {
        this.folder = folder;
        this.results = folder.subfolder("demo");
        this.admin = new Caller(galley, secrets.adminToken());
        this.secrets = secrets;
        this.console = console;
    }

    public void run() throws InterruptedException {
        try {
            if (!Files.exists(results.resolve("article-id"))) {
                console.println("Taking a sample article through the flow");
                publishSample();
            }
            tellWhereToLook();
            tellHowToSignIn();
        } catch (IOException e) {
            throw new LaunchFailure("The demo failed: " + e.getMessage() + ". Galley starts without --demo.", e);
        }
    }

    private void publishSample() throws IOException, InterruptedException {
        Caller author = user("author");
        Caller reviewer = user("reviewer");
        Caller editor = user("editor");

        var draft = Map.of("title", "Quarterly figures", "content", "A **sample** release. The report is attached.");
        String articleId = author.post("/articles", draft).path("id").asText();
        String article = "/articles/" + articleId;
        String fileId = author.upload(article + "/files", "quarterly-figures.pdf", SamplePdf.bytes())
                .path("id")
                .asText();
        String copy = "/files/" + fileId + "/content";
        keep("1-draft.pdf", author.download(copy), "author drafted it and attached a PDF");

        author.post(article + "/submit", Map.of());
        keep("2-in-review.pdf", reviewer.download(copy), "author submitted it");

        reviewer.post(article + "/approve", Map.of("comment", "The figures add up."));
        keep("3-approved.pdf", editor.download(copy), "reviewer approved it");

        editor.post(article + "/publish", Map.of());
        keep("4-published.pdf", editor.download(copy), "editor published it");

        leaveOneInReview(author);
        DataFolder.write(results.resolve("file-id"), fileId);
        DataFolder.write(results.resolve("article-id"), articleId);
    }

    private static void leaveOneInReview(Caller author) throws IOException, InterruptedException {
        String article = "/articles/"
                + author.post("/articles", Map.of("title", "Consumer prices, November", "content", PRICES))
                        .path("id")
                        .asText();
        author.upload(article + "/files", "report.pdf", SamplePdf.bytes());
        author.post(
                article + "/submit",
                Map.of("comment", "The weights are this year's. Please check them against the report."));
    }

    private Caller user(String role) throws IOException, InterruptedException {
        admin.createUnlessThere(
                "/users",
                Map.of("username", role, "email", role + "@example.org", "roles", List.of(role), "invite", false));
        String token =
                admin.post("/users/" + role + "/tokens", Map.of()).path("token").asText();
        DataFolder.write(results.resolve(role + "-token"), token + "\n");
        return new Caller(admin.galley(), token);
    }

    private void keep(String name, byte[] copy, String step) throws IOException {
        Files.write(results.resolve(name), copy);
        console.println("  " + step);
    }

    private void tellWhereToLook() throws IOException {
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
                        admin.galley(),
                        Files.readString(results.resolve("article-id")),
                        Files.readString(results.resolve("file-id")),
                        results,
                        folder.mail()));
    }

    private void tellHowToSignIn() throws IOException, InterruptedException {
        console.println("To sign in as (name and first password):");
        for (String role : STAFF) {
            Path kept = results.resolve(role + "-password");
            if (!Files.exists(kept)) {
                String password = UUID.randomUUID().toString();
                admin.put("/users/" + role + "/password", Map.of("password", password));
                DataFolder.write(kept, password + "\n");
            }
            console.printf("  %-9s %s%n", role, Files.readString(kept).strip());
        }
        console.printf("  %-9s %s%n", "admin", secrets.get("admin-password"));
    }
}
