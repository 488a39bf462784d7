alter table articles
    add column reviewers  text[] not null default '{}', -- empty when every reviewer may review
    add column review_due timestamptz;

-- A row is deleted when its time has come, whether or not the article still waits for a review.
create table reminders (
    article_id uuid primary key references articles on delete cascade,
    due_at     timestamptz not null
);
create index reminders_by_time on reminders (due_at);
