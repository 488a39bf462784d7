-- "made_by" holds the usernames of those, other than its owner, who could know a credential.
alter table tokens add column made_by text[] not null default '{}';
alter table passwords add column made_by text[] not null default '{}';
alter table sessions add column made_by text[] not null default '{}';

alter table users
    add column other_accounts   text[] not null default '{}', -- usernames whose work counts as this user's in a review
    add column previous_email   text,
    add column email_changed_by text[] not null default '{}',
    add column email_changed_at timestamptz,
    add check ((previous_email is null) = (email_changed_at is null));

-- The value of the claim that galley.oidc.user-id-claim names, where that is not the subject.
alter table identities add column user_id text;
create index identities_by_user_id on identities (issuer, user_id) where user_id is not null;

-- Hand-overs that lie before this migration are known from the histories of the articles that changed hands.
with recursive hand_overs as (
    select distinct details::json ->> 'from' as leaver, details::json ->> 'to' as successor
    from history where action = 'handed-over'
), chains as (
    select leaver, successor from hand_overs
    union
    select chains.leaver, hand_overs.successor from chains join hand_overs on hand_overs.leaver = chains.successor
)
update users set other_accounts = array(select leaver from chains where successor = users.username order by leaver)
where username in (select successor from chains);
