/** Checks who may call each route and open each page, in the route tests and in the system tests. */
@NullMarked
package dev.galley.testing.access;

import org.jspecify.annotations.NullMarked;
