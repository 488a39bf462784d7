/** Asks again for marks and copies that failed, or were lost in a restore. */
@NullMarked
package dev.galley.articles.recovery.application;

import org.jspecify.annotations.NullMarked;
