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
