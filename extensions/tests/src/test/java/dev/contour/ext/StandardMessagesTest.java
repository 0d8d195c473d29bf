package dev.contour.ext;

import dev.contour.cli.MessageSuite;

/** Compares the messages in this module's {@code messages}. */
class StandardMessagesTest extends MessageSuite {}
