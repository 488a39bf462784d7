package dev.galley.system.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Lets a test class take the run's one {@link Galley} as a parameter of its constructor or methods. Tests share it, so
 * each makes its own users and articles and assumes nothing about the rest. Some kill its processes, so these classes
 * run one at a time.
 */
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(SharedGalleyExtension.class)
@Execution(ExecutionMode.SAME_THREAD)
public @interface SystemTest {}
