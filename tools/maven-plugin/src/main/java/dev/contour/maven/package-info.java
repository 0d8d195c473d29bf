/** The Maven plugin. Its goals and parameters are for users; its classes are not API. */
@NullMarked
package dev.contour.maven;

import org.jspecify.annotations.NullMarked;
