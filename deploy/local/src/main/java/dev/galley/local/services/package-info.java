/** Galley's three services and the settings they are started with. */
@NullMarked
package dev.galley.local.services;

import org.jspecify.annotations.NullMarked;
