@NullMarked
package dev.galley.articles.service.wiring;

import org.jspecify.annotations.NullMarked;
