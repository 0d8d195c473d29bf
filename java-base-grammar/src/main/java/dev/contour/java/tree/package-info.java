/** Builds JavaParser trees from meanings. Internal: it may change in any release. */
@NullMarked
package dev.contour.java.tree;

import org.jspecify.annotations.NullMarked;
