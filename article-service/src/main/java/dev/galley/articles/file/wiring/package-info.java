@NullMarked
package dev.galley.articles.file.wiring;

import org.jspecify.annotations.NullMarked;
