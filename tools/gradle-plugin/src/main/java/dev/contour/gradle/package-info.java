/** The Gradle plugin. It calls only API that both Gradle 4.4 and Gradle 9 have. */
@NullMarked
package dev.contour.gradle;

import org.jspecify.annotations.NullMarked;
