alter table articles
    add column reviewers  text[] not null default '{}', -- empty when every reviewer may review
    add column review_due timestamptz;

-- A row is deleted when its time has come, whether or not the article still waits for a review.
create table reminders (
    article_id uuid primary key references articles on delete cascade,
    due_at     timestamptz not null
);
create index reminders_by_time on reminders (due_at);

alter table files add column latest_result text; -- JSON

-- No foreign key to articles or files: a copy must still trace after they are gone.
create table staff_copies (
    code       text primary key,
    reader     text        not null references users (username),
    article_id uuid        not null,
    file_id    uuid        not null,
    mark_key   text        not null, -- of the shared marked copy whose place this one takes
    marking    text        not null, -- JSON
    tried_at   timestamptz not null,
    unique (file_id, article_id, reader)
);

-- No foreign key to articles: like the history, this outlives a deleted draft.
create table early_reads (
    article_id uuid        not null,
    reader     text        not null references users (username),
    read_at    timestamptz not null,
    primary key (article_id, reader)
);

-- A recipient's first link has their own id.
alter table recipients add column later_links uuid[] not null default '{}';
create index recipients_by_later_link on recipients using gin (later_links) where later_links <> '{}';

-- For erasures, by address and by age.
create index recipients_by_address_alone on recipients (lower(email));
create index recipients_to_erase on recipients (expires_at) where email <> cast(id as text) || '@erased.invalid';
