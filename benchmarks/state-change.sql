-- The statements of one submit, for pgbench: the token's check, then the change's transaction.
-- The outbox rows go to a lane that nobody relays, so pgbench is spared reading and deleting them.
\set position :first + :client_id
select u.* from tokens t join users u on u.username = t.owner where t.hash = (select max(hash) from tokens) and t.revoked_at is null and u.open;
begin;
select id as article, title, content, enclosures, owner, contributors, approvals, version from articles where position = :position for no key update \gset
update articles set status = case status when 'draft' then 'review' else 'draft' end, origin = case status when 'review' then 'withdrawn' end,
    version = version + 1, changed_in = version + 1, updated_at = now() where id = :article;
select sequence, hash, digest, details from history where article_id = :article order by sequence desc limit 1 \gset
insert into history values (:article, :sequence + 1, now(), 'submitted', :owner, :digest, :details, :hash, :hash);
select * from users where open and roles && array['reviewer'] order by position;
insert into outbox (id, lane, topic, type, aggregate_id, happened_at, data) values (gen_random_uuid(), 'pgbench', 'galley.articles.v1', 'dev.galley.article.submitted', :article, now(), repeat('x', 400));
commit;
