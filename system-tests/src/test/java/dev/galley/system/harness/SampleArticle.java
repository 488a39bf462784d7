package dev.galley.system.harness;

import dev.galley.testing.Pdfs;
import dev.galley.testing.api.Form;
import dev.galley.testing.api.Team;
import dev.galley.testing.api.User;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * A new draft by the {@link Team}, with the steps that tests take on it. Its title is unique, which tells its mail from
 * that of other tests.
 */
public record SampleArticle(Galley galley, User author, User reviewer, User editor, String id, String title) {

    public static SampleArticle newDraft(Galley galley) {
        return newDraft(galley, "Figures " + UUID.randomUUID());
    }

    public static SampleArticle newDraft(Galley galley, String title) {
        Team team = Team.of(galley);
        String id = team.draft(title, "Unpublished words").replace("/articles/", "");
        return new SampleArticle(galley, team.author(), team.reviewer(), team.editor(), id, title);
    }

    public String attach() {
        return attach(Form.withFile("figures.pdf", Pdfs.withPages(2)));
    }

    public String attach(Form form) {
        return author.upload("/articles/" + id + "/files", form).expect(201).id();
    }

    public void perform(User actor, String action) {
        actor.post("/articles/" + id + "/" + action).expect(200);
    }

    public void perform(User actor, String action, String field, Object value) {
        actor.post("/articles/" + id + "/" + action, Map.of(field, value.toString()))
                .expect(200);
    }

    public void submitAndApprove() {
        perform(author, "submit");
        perform(reviewer, "approve");
    }

    /** The only way to approve a file that cannot be marked: while its first mark is pending. */
    public void attachAndApproveBeforeMarking(Form form) {
        ProcessSuspender.whileSuspended(List.of(galley.process("watermark-service")), () -> {
            attach(form);
            submitAndApprove();
        });
    }

    /** Waits until the file is marked for the article's present state, and returns the text of each page. */
    public List<String> markedPagesOf(String file) {
        return Pdfs.pageTexts(
                author.getWhenReady("/files/" + file + "/content").expect(200).bytes());
    }

    public Mail awaitMail(String address, String subjectPrefix) {
        return galley.mailbox().await(address, mail -> mail.subject().equals(subjectPrefix + ": " + title));
    }

    /** The subjects of the mails that the address has received about this article, each without the title. */
    public List<String> mailSubjectsTo(String address) {
        return galley.mailbox().to(address).stream()
                .map(Mail::subject)
                .filter(subject -> subject.endsWith(title))
                .map(subject -> subject.substring(0, subject.indexOf(':')))
                .toList();
    }
}
