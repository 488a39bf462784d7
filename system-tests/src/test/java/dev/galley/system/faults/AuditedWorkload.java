package dev.galley.system.faults;

import dev.galley.system.harness.Galley;
import dev.galley.testing.api.Team;
import java.net.URI;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Articles by one new author, and the audit of what became of them. */
final class AuditedWorkload {

    private final Galley galley;
    private final Team team;
    private final AuditReport report = new AuditReport();
    private final RetryingClient client;
    private final Queue<ExpectedArticle> articles = new ConcurrentLinkedQueue<>();

    AuditedWorkload(Galley galley, List<URI> replicas) {
        this.galley = galley;
        this.team = Team.of(galley).withAuthor(galley.newUser("author"));
        this.client = new RetryingClient(replicas, report);
    }

    /** The author's name. It is in every title and recipient's address, and so in every event and mail of the workload. */
    String runTag() {
        return team.author().username();
    }

    ArticleDriver newArticle(int number) {
        ArticleDriver driver = new ArticleDriver(team, client, runTag() + "-" + number);
        articles.add(driver.expected());
        return driver;
    }

    AuditReport report() {
        return report;
    }

    MarkAudit markAudit() {
        return new MarkAudit(client, team.editor(), galley.anonymous(), report);
    }

    /** Waits until the system is idle, and compares what it did with what its answers promised. */
    AuditReport audit() {
        awaitIdle();
        return auditIdleSystem();
    }

    void awaitIdle() {
        new PendingWork(galley, runTag(), report).awaitNone();
    }

    AuditReport auditIdleSystem() {
        StoredState stored = StoredState.read(galley, runTag(), client, team.editor(), articles);
        new ChangeAudit(client, team.editor(), stored, report).check(articles);
        new EventAudit(galley, runTag(), stored, report).check(articles);
        MailAudit mails = new MailAudit(galley.mailbox(), runTag(), team, stored, report);
        mails.check(articles);
        articles.forEach(article -> markAudit().check(article, mails::linkOf));
        return report;
    }
}
