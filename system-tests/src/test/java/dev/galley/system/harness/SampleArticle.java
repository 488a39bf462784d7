package dev.galley.system.harness;

import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A new draft of the {@link Team}, under a title of its own, by which its mail is told from that of other tests. */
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

    /** Waits for the copy of the present state. */
    public List<String> markedPagesOf(String file) {
        return Pdfs.pageTexts(
                author.getWhenReady("/files/" + file + "/content").expect(200).bytes());
    }

    public Mail awaitMail(String address, String subjectPrefix) {
        return galley.mailbox().await(address, mail -> mail.subject().equals(subjectPrefix + ": " + title));
    }

    /** What the address has heard of this article so far: each subject without the title. */
    public List<String> mailSubjectsTo(String address) {
        return galley.mailbox().to(address).stream()
                .map(Mail::subject)
                .filter(subject -> subject.endsWith(title))
                .map(subject -> subject.substring(0, subject.indexOf(':')))
                .toList();
    }
}
