/** The Gradle plugin. */
@NullMarked
package dev.contour.gradle;

import org.jspecify.annotations.NullMarked;
