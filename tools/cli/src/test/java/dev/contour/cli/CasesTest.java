package dev.contour.cli;

/** Runs the programs in this module's {@code cases}. */
class CasesTest extends CaseSuite {}
