package dev.contour.cli;

/** Damages the programs in this module's {@code cases}. */
class MutationTest extends MutationSuite {}
