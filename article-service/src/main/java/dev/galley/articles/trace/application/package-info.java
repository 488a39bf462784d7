/** Leak lookup: whose copy a file or a code belongs to. */
@NullMarked
package dev.galley.articles.trace.application;

import org.jspecify.annotations.NullMarked;
