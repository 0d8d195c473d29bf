/**
 * What Java's types declare and inherit, and what names mean at the top level of a file. A {@link
 * dev.contour.java.declarations.TypeIndex} says what each type declares; the rest of this package
 * applies Java's rules of scope, access and inheritance to that.
 */
@NullMarked
package dev.contour.java.declarations;

import org.jspecify.annotations.NullMarked;
