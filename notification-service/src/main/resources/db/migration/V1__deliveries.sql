-- One event for one address. A finished row stays for a while, and keeps a repeated event from sending it again.
CREATE TABLE deliveries (
    id           uuid PRIMARY KEY, -- derived from the event's id, the channel and the lower-case address
    seq          bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    channel      text        NOT NULL,
    address      text        NOT NULL,
    kind         text        NOT NULL,
    bulk         boolean     NOT NULL,
    pace         text        NOT NULL CHECK (pace IN ('at_once', 'burst', 'digest')),
    username     text,
    -- The row whose message also covers this one. Workers take only leaders, and their followers share their fate.
    leader_id    uuid,
    -- An invitation, which is wrong once its recipient has a newer event.
    perishable   boolean     NOT NULL,
    -- Set in the report of another delivery's failure.
    failed_address text,
    failed_cause   text,
    event_id     uuid        NOT NULL,
    event_type   text        NOT NULL,
    event_time   timestamptz NOT NULL,
    event_data   jsonb       NOT NULL,
    aggregate_id uuid        NOT NULL,
    article_id   uuid, -- an invitation or a password reset is about no article
    state        text        NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'sent', 'failed', 'dropped')),
    attempts     integer     NOT NULL DEFAULT 0,
    last_error   text,
    created_at   timestamptz NOT NULL,
    due_at       timestamptz NOT NULL,
    -- When the address first put the message off. Time in which the whole channel was down does not start this clock.
    deferred_at  timestamptz,
    finished_at  timestamptz,
    traceparent  text, -- W3C Trace Context; null unless spans are exported
    CHECK ((state = 'waiting') = (finished_at IS NULL))
);

CREATE INDEX deliveries_due ON deliveries (channel, bulk, due_at) WHERE state = 'waiting' AND leader_id IS NULL;
CREATE INDEX deliveries_gathering ON deliveries (lower(address))
    WHERE state = 'waiting' AND leader_id IS NULL AND pace <> 'at_once';
CREATE INDEX deliveries_by_leader ON deliveries (leader_id) WHERE leader_id IS NOT NULL;
CREATE INDEX deliveries_by_address ON deliveries (lower(address), seq);
CREATE INDEX deliveries_by_article ON deliveries (article_id, seq);
CREATE INDEX deliveries_failed ON deliveries (seq) WHERE state = 'failed';
CREATE INDEX deliveries_waiting_by_aggregate ON deliveries (aggregate_id) WHERE state = 'waiting';
CREATE INDEX deliveries_finished ON deliveries (finished_at) WHERE state <> 'waiting';

-- The newest event taken for each recipient, so that a late one cannot invite someone who was revoked since.
CREATE TABLE recipient_versions (
    id       uuid PRIMARY KEY,
    version  bigint      NOT NULL,
    seen_at  timestamptz NOT NULL,
    added_by text -- the address that is told if their invitation fails
);

CREATE INDEX recipient_versions_seen ON recipient_versions (seen_at);

-- A kind without a row is mailed at once.
CREATE TABLE preferences (
    username  text NOT NULL, -- in lower case
    kind      text NOT NULL,
    frequency text NOT NULL CHECK (frequency IN ('immediate', 'digest', 'off')),
    PRIMARY KEY (username, kind)
);

CREATE TABLE webhooks (
    id         uuid PRIMARY KEY,
    seq        bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    url        text        NOT NULL,
    types      text[]      NOT NULL,
    secret     text        NOT NULL,
    created_at timestamptz NOT NULL
);

CREATE TABLE dead_letters (
    id           uuid PRIMARY KEY, -- derived from the letter's place in its topic
    seq          bigint GENERATED ALWAYS AS IDENTITY UNIQUE,
    set_aside_at timestamptz NOT NULL,
    record_key   text,
    headers      text        NOT NULL, -- a JSON object; jsonb would refuse an escaped NUL
    record_value bytea,
    replayed_at  timestamptz
);

CREATE INDEX dead_letters_by_time ON dead_letters (set_aside_at);
