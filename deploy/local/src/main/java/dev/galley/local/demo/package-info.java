/** Sample users and a sample article, made through the public API. */
@NullMarked
package dev.galley.local.demo;

import org.jspecify.annotations.NullMarked;
