package dev.galley.system.browser;

import dev.galley.system.harness.SystemTest;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/** A system test that also takes the run's one {@link Chromium}. Maven's profile {@code browser} turns these on. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@SystemTest
@ExtendWith(Chromium.Extension.class)
@interface BrowserTest {}
