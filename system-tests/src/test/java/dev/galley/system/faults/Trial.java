package dev.galley.system.faults;

import dev.galley.system.harness.Galley;
import dev.galley.system.harness.Team;
import java.net.URI;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Stories by one new author, and the audit of what became of them. */
final class Trial {

    private final Galley galley;
    private final Team team;
    private final Findings findings = new Findings();
    private final Doors doors;
    private final Queue<Receipts> articles = new ConcurrentLinkedQueue<>();

    Trial(Galley galley, List<URI> replicas) {
        this.galley = galley;
        this.team = Team.of(galley).with(galley.user("author"));
        this.doors = new Doors(replicas, findings);
    }

    /** The author's name. It is in every title and recipient's address, and so in every event and mail of the trial. */
    String badge() {
        return team.author().username();
    }

    Story begin(int number) {
        Story story = new Story(team, doors, badge() + "-" + number);
        articles.add(story.receipts());
        return story;
    }

    Findings findings() {
        return findings;
    }

    MarkAudit marks() {
        return new MarkAudit(doors, team.editor(), galley.anonymous(), findings);
    }

    /** Lets the system drain, and holds what it did against the receipts. */
    Findings audit() {
        new Drain(galley, badge(), findings).await();
        Stored stored = Stored.read(galley, badge(), doors, team.editor(), articles);
        new ChangeAudit(doors, team.editor(), stored, findings).check(articles);
        new EventAudit(galley, badge(), stored, findings).check(articles);
        MailAudit mails = new MailAudit(galley.mailbox(), badge(), team, stored, findings);
        mails.check(articles);
        articles.forEach(article -> marks().check(article, mails::linkOf));
        return findings;
    }
}
