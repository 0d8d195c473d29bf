package dev.contour.ext;

import dev.contour.cli.MutationSuite;

/** Damages the programs in this module's {@code cases}. */
class StandardMutationTest extends MutationSuite {}
