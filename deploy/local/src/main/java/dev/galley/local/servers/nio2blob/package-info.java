/**
 * A wrapper for S3Proxy's file store. S3Proxy allows conditional writes only to a store whose class has this word in
 * the name of its package.
 */
@NullMarked
package dev.galley.local.servers.nio2blob;

import org.jspecify.annotations.NullMarked;
