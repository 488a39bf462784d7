-- One message to one address. A finished row stays for a while, and keeps a repeated event from sending it again.
CREATE TABLE deliveries (
    id           uuid PRIMARY KEY, -- derived from the event's id, the channel and the lower-case address
    channel      text        NOT NULL,
    address      text        NOT NULL,
    kind         text        NOT NULL,
    bulk         boolean     NOT NULL,
    event_id     uuid        NOT NULL,
    event_type   text        NOT NULL,
    event_time   timestamptz NOT NULL,
    event_data   jsonb       NOT NULL,
    aggregate_id uuid        NOT NULL,
    state        text        NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'sent', 'failed', 'dropped')),
    attempts     integer     NOT NULL DEFAULT 0,
    last_error   text,
    created_at   timestamptz NOT NULL,
    due_at       timestamptz NOT NULL,
    -- When the address first put the message off. Time in which the whole channel was down does not start this clock.
    deferred_at  timestamptz,
    finished_at  timestamptz,
    CHECK ((state = 'waiting') = (finished_at IS NULL))
);

CREATE INDEX deliveries_due ON deliveries (channel, bulk, due_at) WHERE state = 'waiting';
CREATE INDEX deliveries_waiting_by_aggregate ON deliveries (aggregate_id) WHERE state = 'waiting';
CREATE INDEX deliveries_finished ON deliveries (finished_at) WHERE state <> 'waiting';

-- The newest event taken for each recipient, so that a late one cannot invite someone who was revoked since.
CREATE TABLE recipient_versions (
    id      uuid PRIMARY KEY,
    version bigint      NOT NULL,
    seen_at timestamptz NOT NULL
);

CREATE INDEX recipient_versions_seen ON recipient_versions (seen_at);
