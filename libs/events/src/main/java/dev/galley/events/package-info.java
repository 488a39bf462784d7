/** What the services tell each other. Each record is the JSON data of a CloudEvent. */
@NullMarked
package dev.galley.events;

import org.jspecify.annotations.NullMarked;
