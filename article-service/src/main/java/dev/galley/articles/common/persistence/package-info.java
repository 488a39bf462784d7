/** Sessions and transactions on Hibernate Reactive. */
@NullMarked
package dev.galley.articles.common.persistence;

import org.jspecify.annotations.NullMarked;
