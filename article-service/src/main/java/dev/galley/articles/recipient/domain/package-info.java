/** Outside readers, their private copies, and the codes that trace those copies. */
@NullMarked
package dev.galley.articles.recipient.domain;

import org.jspecify.annotations.NullMarked;
