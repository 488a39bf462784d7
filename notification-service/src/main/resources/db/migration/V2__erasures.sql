-- What stands in for a recipient who was erased, so that a late event or dead letter cannot bring their address back.
CREATE TABLE erased_recipients (
    id        uuid PRIMARY KEY,
    name      text        NOT NULL,
    email     text        NOT NULL,
    erased_at timestamptz NOT NULL
);

CREATE INDEX deliveries_by_aggregate ON deliveries (aggregate_id);
