/** The servers that the services run on, and the embedded ones from Maven artifacts. */
@NullMarked
package dev.galley.local.servers;

import org.jspecify.annotations.NullMarked;
