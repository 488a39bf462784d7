/** Child processes that do not outlive the JVM that started them. */
@NullMarked
package dev.galley.local.process;

import org.jspecify.annotations.NullMarked;
