/** Support for the tests of every module. No service has it on its class path. */
@NullMarked
package dev.galley.testing;

import org.jspecify.annotations.NullMarked;
