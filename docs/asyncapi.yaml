asyncapi: 3.0.0
info:
  title: Galley events
  version: "1"
  description: >-
    CloudEvents 1.0 in Kafka's binary mode, with JSON data. The key is the aggregate's id. Delivery is at least once
    and in order per key and topic. Consumers ignore types and fields that they do not know.
  license:
    name: Apache-2.0
defaultContentType: application/json

channels:
  articles:
    address: galley.articles.v1
    messages:
      article-drafted: {$ref: "#/components/messages/article-drafted"}
      article-edited: {$ref: "#/components/messages/article-edited"}
      article-submitted: {$ref: "#/components/messages/article-submitted"}
      article-approval-recorded: {$ref: "#/components/messages/article-approval-recorded"}
      article-approved: {$ref: "#/components/messages/article-approved"}
      article-changes-requested: {$ref: "#/components/messages/article-changes-requested"}
      article-withdrawn: {$ref: "#/components/messages/article-withdrawn"}
      article-scheduled: {$ref: "#/components/messages/article-scheduled"}
      article-published: {$ref: "#/components/messages/article-published"}
      article-unpublished: {$ref: "#/components/messages/article-unpublished"}
      article-retracted: {$ref: "#/components/messages/article-retracted"}
      article-commented: {$ref: "#/components/messages/article-commented"}
      article-reviewers-named: {$ref: "#/components/messages/article-reviewers-named"}
      article-review-due: {$ref: "#/components/messages/article-review-due"}
      article-handed-over: {$ref: "#/components/messages/article-handed-over"}
      article-deleted: {$ref: "#/components/messages/article-deleted"}
  users:
    address: galley.users.v1
    messages:
      user-created: {$ref: "#/components/messages/user-created"}
      user-changed: {$ref: "#/components/messages/user-changed"}
      user-closed: {$ref: "#/components/messages/user-closed"}
      user-invited: {$ref: "#/components/messages/user-invited"}
      user-reset-requested: {$ref: "#/components/messages/user-reset-requested"}
      user-token-issued: {$ref: "#/components/messages/user-token-issued"}
      user-password-set: {$ref: "#/components/messages/user-password-set"}
  files:
    address: galley.files.v1
    messages:
      file-uploaded: {$ref: "#/components/messages/file-uploaded"}
      file-moved: {$ref: "#/components/messages/file-moved"}
      file-removed: {$ref: "#/components/messages/file-removed"}
      file-mark-requested: {$ref: "#/components/messages/file-mark-requested"}
      file-refused: {$ref: "#/components/messages/file-refused"}
  marks:
    address: galley.marks.v1
    messages:
      mark-completed: {$ref: "#/components/messages/mark-completed"}
      mark-failed: {$ref: "#/components/messages/mark-failed"}
  recipients:
    address: galley.recipients.v1
    messages:
      recipient-added: {$ref: "#/components/messages/recipient-added"}
      recipient-ready: {$ref: "#/components/messages/recipient-ready"}
      recipient-revoked: {$ref: "#/components/messages/recipient-revoked"}
      recipient-erased: {$ref: "#/components/messages/recipient-erased"}
  copy-orders:
    address: galley.copy-orders.v1
    messages:
      copies-requested: {$ref: "#/components/messages/copies-requested"}
  copies:
    address: galley.copies.v1
    messages:
      copies-completed: {$ref: "#/components/messages/copies-completed"}
      copies-failed: {$ref: "#/components/messages/copies-failed"}
  dead-letters:
    address: galley.dead-letters.v1
    messages:
      dead-letter: {$ref: "#/components/messages/dead-letter"}

operations:
  article-service-sends-articles:
    action: send
    channel: {$ref: "#/channels/articles"}
  notification-service-receives-articles:
    action: receive
    channel: {$ref: "#/channels/articles"}
  article-service-sends-users:
    action: send
    channel: {$ref: "#/channels/users"}
  notification-service-receives-users:
    action: receive
    channel: {$ref: "#/channels/users"}
  article-service-sends-files:
    action: send
    channel: {$ref: "#/channels/files"}
  watermark-service-receives-files:
    action: receive
    channel: {$ref: "#/channels/files"}
  notification-service-receives-files:
    action: receive
    channel: {$ref: "#/channels/files"}
  watermark-service-sends-marks:
    action: send
    channel: {$ref: "#/channels/marks"}
  article-service-receives-marks:
    action: receive
    channel: {$ref: "#/channels/marks"}
  article-service-sends-recipients:
    action: send
    channel: {$ref: "#/channels/recipients"}
  notification-service-receives-recipients:
    action: receive
    channel: {$ref: "#/channels/recipients"}
  article-service-sends-copy-orders:
    action: send
    channel: {$ref: "#/channels/copy-orders"}
  watermark-service-receives-copy-orders:
    action: receive
    channel: {$ref: "#/channels/copy-orders"}
  watermark-service-sends-copies:
    action: send
    channel: {$ref: "#/channels/copies"}
  article-service-receives-copies:
    action: receive
    channel: {$ref: "#/channels/copies"}
  article-service-sends-dead-letters:
    action: send
    channel: {$ref: "#/channels/dead-letters"}
  watermark-service-sends-dead-letters:
    action: send
    channel: {$ref: "#/channels/dead-letters"}
  notification-service-sends-dead-letters:
    action: send
    channel: {$ref: "#/channels/dead-letters"}

components:
  messages:
    article-drafted:
      name: dev.galley.article.drafted
      summary: An article was created.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-edited:
      name: dev.galley.article.edited
      summary: A draft's title, content or files changed.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-submitted:
      name: dev.galley.article.submitted
      summary: A draft went into review.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-approval-recorded:
      name: dev.galley.article.approval-recorded
      summary: A reviewer approved, and more approvals are needed.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-approved:
      name: dev.galley.article.approved
      summary: The last approval that was needed came.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-changes-requested:
      name: dev.galley.article.changes-requested
      summary: A reviewer sent the article back to draft.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-withdrawn:
      name: dev.galley.article.withdrawn
      summary: The article was taken back to draft before publication.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-scheduled:
      name: dev.galley.article.scheduled
      summary: A future publication date was set or moved.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-published:
      name: dev.galley.article.published
      summary: The article went public.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-unpublished:
      name: dev.galley.article.unpublished
      summary: A published article was taken down.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-retracted:
      name: dev.galley.article.retracted
      summary: A published article was replaced by a notice.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-commented:
      name: dev.galley.article.commented
      summary: Someone commented.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-reviewers-named:
      name: dev.galley.article.reviewers-named
      summary: Its reviewers were named or changed, or the date by which the review is due.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-review-due:
      name: dev.galley.article.review-due
      summary: The review is due, and the article still waits for it.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-handed-over:
      name: dev.galley.article.handed-over
      summary: The article has a new owner.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    article-deleted:
      name: dev.galley.article.deleted
      summary: A draft was deleted.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/ArticleEvent.json"}
    user-created:
      name: dev.galley.user.created
      summary: An account was opened.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/UserEvent.json"}
    user-changed:
      name: dev.galley.user.changed
      summary: An account's address or roles changed.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/UserEvent.json"}
    user-closed:
      name: dev.galley.user.closed
      summary: An account was closed.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/UserEvent.json"}
    user-invited:
      name: dev.galley.user.invited
      summary: An admin invited the user to choose a password.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/PasswordLinkEvent.json"}
    user-reset-requested:
      name: dev.galley.user.reset-requested
      summary: Someone asked to reset the user's password.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/PasswordLinkEvent.json"}
    user-token-issued:
      name: dev.galley.user.token-issued
      summary: An admin issued an API token for another user.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/UserEvent.json"}
    user-password-set:
      name: dev.galley.user.password-set
      summary: An admin set another user's password.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/UserEvent.json"}
    file-uploaded:
      name: dev.galley.file.uploaded
      summary: A file was added to a draft.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/FileEvent.json"}
    file-moved:
      name: dev.galley.file.moved
      summary: A file went to another draft.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/FileEvent.json"}
    file-removed:
      name: dev.galley.file.removed
      summary: A file was deleted.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/FileEvent.json"}
    file-mark-requested:
      name: dev.galley.file.mark-requested
      summary: A file needs the mark of its article's state.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/MarkRequested.json"}
    file-refused:
      name: dev.galley.file.refused
      summary: A file is held back because it could not be marked.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/FileRefused.json"}
    mark-completed:
      name: dev.galley.mark.completed
      summary: A marked copy is stored. Its findings say what an editor should know about the file.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/MarkCompleted.json"}
    mark-failed:
      name: dev.galley.mark.failed
      summary: A file can never get the mark. The code names the cause.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/MarkFailed.json"}
    recipient-added:
      name: dev.galley.recipient.added
      summary: An editor added an outside reader.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/RecipientEvent.json"}
    recipient-ready:
      name: dev.galley.recipient.ready
      summary: All of a recipient's copies are made.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/RecipientEvent.json"}
    recipient-revoked:
      name: dev.galley.recipient.revoked
      summary: A recipient's link ended.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/RecipientEvent.json"}
    recipient-erased:
      name: dev.galley.recipient.erased
      summary: The recipient's name and address were erased. It carries their stand-ins, and a consumer should erase what it has stored under this id.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/RecipientEvent.json"}
    copies-requested:
      name: dev.galley.copies.requested
      summary: A batch of recipients needs copies of one file.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/CopiesRequested.json"}
    copies-completed:
      name: dev.galley.copies.completed
      summary: Copies of a batch are stored.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/CopiesCompleted.json"}
    copies-failed:
      name: dev.galley.copies.failed
      summary: Copies of a batch can never be made. The code names the cause.
      traits: [{$ref: "#/components/messageTraits/cloud-event"}]
      payload: {$ref: "../libs/events/src/main/resources/dev/galley/events/schemas/CopiesFailed.json"}
    dead-letter:
      summary: A record that a consumer set aside, with its own key, value and headers.
      headers:
        type: object
        required: [dead-letter-reason, dead-letter-service, dead-letter-topic, dead-letter-partition, dead-letter-offset]
        properties:
          dead-letter-reason: {type: string}
          dead-letter-service: {type: string}
          dead-letter-topic: {type: string}
          dead-letter-partition: {type: string, pattern: "^[0-9]+$"}
          dead-letter-offset: {type: string, pattern: "^[0-9]+$"}
          dead-letter-truncated: {const: "true", description: The record was too large to copy.}

  messageTraits:
    cloud-event:
      bindings:
        kafka:
          key: {type: string, format: uuid}
      headers:
        type: object
        required: [ce_specversion, ce_id, ce_type, ce_source, ce_subject, ce_time, content-type]
        properties:
          ce_specversion: {const: "1.0"}
          ce_id: {type: string, format: uuid, description: Stays the same when the event is delivered again.}
          ce_type: {type: string, description: The message's name.}
          ce_source: {enum: [/galley/article-service, /galley/watermark-service]}
          ce_subject: {type: string, format: uuid, description: The aggregate's id.}
          ce_time: {type: string, format: date-time}
          content-type: {const: application/json}
