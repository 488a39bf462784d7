package dev.galley.notifications.mail;

/** The subject and the two bodies of a mail. */
record RenderedMail(String subject, String text, String html) {}
