/** Recipients, their personal copies, and the trace codes of those copies. */
@NullMarked
package dev.galley.articles.recipient.domain;

import org.jspecify.annotations.NullMarked;
