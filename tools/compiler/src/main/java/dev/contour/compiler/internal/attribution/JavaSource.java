package dev.contour.compiler.internal.attribution;

import dev.contour.java.print.SourceMap;

/**
 * Java for javac to read.
 *
 * @param name the name of the file that it was made from, without folders or extension
 * @param map where each part of the text came from
 */
public record JavaSource(String name, String text, SourceMap map) {}
