package dev.galley.notifications.mail;

/** What one mail says. */
record Letter(String subject, String text, String html) {}
