-- Columns named "position" number rows in the order they were added. Lists are paged by them.

create table users (
    id       uuid primary key,
    position bigint generated always as identity unique,
    username text    not null unique,
    email    text    not null,
    roles    text[]  not null,
    open     boolean not null,
    version  bigint  not null
);
create unique index users_username on users (lower(username));
create unique index users_email on users (lower(email)) where open;

create table tokens (
    id         uuid primary key,
    owner      text        not null references users (username),
    name       text        not null,
    hash       text        not null unique,
    created_at timestamptz not null,
    revoked_at timestamptz
);
create index tokens_owner on tokens (owner);

create table articles (
    id                uuid primary key,
    position          bigint generated always as identity unique,
    status            text        not null,
    title             text        not null,
    content           text        not null,
    enclosures        text        not null, -- JSON
    owner             text        not null references users (username),
    contributors      text[]      not null,
    origin            text,
    approvals         text        not null, -- JSON
    publication_date  timestamptz,
    held_date         timestamptz, -- set by an operator after a restore: no embargo ends by itself at this date
    retraction_reason text,
    retracted_at      timestamptz,
    version           bigint      not null,
    changed_in        bigint      not null,
    updated_at        timestamptz not null,
    check ((origin is not null) = (status = 'draft')),
    check ((publication_date is not null) = (status in ('scheduled', 'published', 'retracted'))),
    check ((retraction_reason is not null) = (status = 'retracted')),
    check ((retracted_at is not null) = (status = 'retracted')),
    check (approvals <> '[]' or status in ('draft', 'review'))
);
create index articles_by_status on articles (status, position);
create index articles_by_owner on articles (owner, position);
create index articles_by_date on articles (status, publication_date) where publication_date is not null;

-- Apart from articles, so that a change of state does not touch the search index.
create table article_words (
    position bigint primary key references articles (position) on delete cascade,
    words    tsvector not null
);
create index article_words_search on article_words using gin (words);

-- A tsvector holds 1 MB of distinct words. Of a text with more, as much of the beginning as fits is indexed.
create function words_of(body text) returns tsvector language plpgsql set client_min_messages = warning as $$
begin
    return to_tsvector('english', body);
exception when program_limit_exceeded then
    return words_of(left(body, length(body) / 2));
end $$;

create function index_article() returns trigger language plpgsql as $$
begin
    insert into article_words (position, words) values (new.position, words_of(new.title || E'\n' || new.content))
    on conflict (position) do update set words = excluded.words;
    return null;
end $$;

create trigger index_article after insert or update of title, content on articles
    for each row execute function index_article();

create table revisions (
    article_id uuid        not null references articles on delete cascade,
    number     integer     not null,
    editor     text        not null,
    saved_at   timestamptz not null,
    title      text        not null,
    content    text        not null,
    enclosures text        not null, -- JSON
    digest     text        not null,
    reviewed   boolean     not null,
    primary key (article_id, number)
);

create table comments (
    article_id uuid        not null references articles on delete cascade,
    version    bigint      not null,
    author     text        not null,
    step       text        not null,
    body       text        not null,
    written_at timestamptz not null,
    primary key (article_id, version)
);

-- No foreign key: a history outlives a deleted draft.
create table history (
    article_id  uuid        not null,
    sequence    bigint      not null,
    happened_at timestamptz not null,
    action      text        not null,
    actor       text,
    digest      text        not null,
    details     text        not null, -- JSON
    previous    text        not null,
    hash        text        not null,
    primary key (article_id, sequence)
);

create table visits (
    article_id uuid   not null references articles on delete cascade,
    day        date   not null,
    reader     bigint not null,
    primary key (article_id, day, reader)
);

create table files (
    id            uuid primary key,
    position      bigint generated always as identity,
    article_id    uuid    not null references articles,
    uploader      text    not null references users (username),
    name          text    not null,
    media_type    text    not null,
    size          bigint  not null,
    sha256        text    not null,
    marked        boolean not null,
    mark_text     text,
    mark_position text,
    marks         text    not null, -- JSON
    reported      text[]  not null,
    version       bigint  not null
);
create index files_by_article on files (article_id, position);

create table discards (
    prefix text primary key,
    due_at timestamptz not null
);
create index discards_by_time on discards (due_at);

-- No foreign key to articles or files: a copy must still trace after they are gone.
create table recipients (
    id            uuid primary key,
    position      bigint generated always as identity,
    article_id    uuid        not null,
    name          text        not null,
    email         text        not null,
    added_by      text        not null,
    added_at      timestamptz not null,
    expires_at    timestamptz not null,
    expiry_chosen boolean     not null,
    standing      text        not null,
    edition       integer     not null,
    invited       boolean     not null,
    version       bigint      not null
);
create index recipients_by_article on recipients (article_id, position);
create unique index recipients_by_address on recipients (article_id, lower(email)) where standing <> 'ended';

create table copies (
    code         text primary key,
    recipient_id uuid    not null references recipients,
    file_id      uuid    not null,
    edition      integer not null,
    marking      text    not null, -- JSON
    unique (recipient_id, file_id)
);

create table pickups (
    id           uuid primary key,
    recipient_id uuid        not null references recipients,
    file_id      uuid        not null,
    name         text        not null,
    fetched_at   timestamptz not null
);
create index pickups_by_recipient on pickups (recipient_id, fetched_at);

-- A row is deleted as soon as Kafka has acknowledged its event.
create table outbox (
    id           uuid primary key,
    position     bigint generated always as identity,
    lane         text        not null,
    topic        text        not null,
    type         text        not null,
    aggregate_id uuid        not null,
    happened_at  timestamptz not null,
    data         text        not null, -- JSON
    traceparent  text -- W3C Trace Context; null unless spans are exported
) with (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 2000);
create index outbox_by_lane on outbox (lane, position);

create table answers (
    key_hash    text primary key,
    request     text        not null,
    sealed      bytea       not null,
    answered_at timestamptz not null
);
create index answers_by_time on answers (answered_at);

create table passwords (
    owner text primary key references users (username),
    hash  text not null
);

create table sessions (
    hash       text primary key,
    owner      text        not null references users (username),
    started_at timestamptz not null,
    seen_at    timestamptz not null
);
create index sessions_owner on sessions (owner);

-- Names are hashed to a fixed number of slots, which bounds this table.
create table attempts (
    slot       integer primary key,
    settled_at timestamptz not null
);

-- Invitations and resets. A link's token is an HMAC of its id, and is stored nowhere.
create table password_links (
    id         uuid primary key,
    owner      text        not null references users (username),
    sent_to    text        not null,
    expires_at timestamptz not null
);
create index password_links_owner on password_links (owner);

-- The accounts that an OpenID provider vouches for.
create table identities (
    issuer      text        not null,
    subject     text        not null,
    owner       text        not null unique references users (username),
    asserted_at timestamptz not null, -- when the token that last changed the account was issued
    primary key (issuer, subject)
);
