package dev.contour.ext;

import dev.contour.cli.CaseSuite;

/** Runs the programs in this module's {@code cases}. */
class StandardCasesTest extends CaseSuite {}
