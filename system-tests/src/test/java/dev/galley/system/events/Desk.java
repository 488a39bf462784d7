package dev.galley.system.events;

import dev.galley.system.harness.Form;
import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Mail;
import dev.galley.system.harness.Pdfs;
import dev.galley.system.harness.User;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** A new draft under a title of its own, by which its mail is told from that of other tests. */
public record Desk(Galley galley, User author, User reviewer, User editor, String id, String title) {

    /** Shared, since each further reviewer is one more mail for every article that anyone submits. */
    private static final Map<List<Object>, User> STAFF = new ConcurrentHashMap<>();

    public static Desk open(Galley galley) {
        return open(galley, "Figures " + UUID.randomUUID());
    }

    public static Desk open(Galley galley, String title) {
        User author = staff(galley, "author");
        Map<String, String> draft = Map.of("title", title, "content", "Unpublished words");
        String id = author.post("/articles", draft).expect(201).id();
        return new Desk(galley, author, staff(galley, "reviewer"), staff(galley, "editor"), id, title);
    }

    private static User staff(Galley galley, String role) {
        return STAFF.computeIfAbsent(List.of(galley, role), first -> galley.user(role));
    }

    public String attach() {
        return attach(Form.withFile("figures.pdf", Pdfs.withPages(2)));
    }

    public String attach(Form form) {
        return author.upload("/articles/" + id + "/files", form).expect(201).id();
    }

    public void step(User actor, String action) {
        actor.post("/articles/" + id + "/" + action).expect(200);
    }

    public void step(User actor, String action, String field, Object value) {
        actor.post("/articles/" + id + "/" + action, Map.of(field, value.toString()))
                .expect(200);
    }

    public void getApproved() {
        step(author, "submit");
        step(reviewer, "approve");
    }

    /** Waits for the copy of the present state. */
    public List<String> pagesOf(String file) {
        return Pdfs.pageTexts(
                author.getWhenReady("/files/" + file + "/content").expect(200).bytes());
    }

    public Mail awaitMail(String address, String news) {
        return galley.mailbox().await(address, mail -> mail.subject().equals(news + ": " + title));
    }

    /** What the address has heard of this article so far: each subject without the title. */
    public List<String> newsTo(String address) {
        return galley.mailbox().to(address).stream()
                .map(Mail::subject)
                .filter(subject -> subject.endsWith(title))
                .map(subject -> subject.substring(0, subject.indexOf(':')))
                .toList();
    }
}
