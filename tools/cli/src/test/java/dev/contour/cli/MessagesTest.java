package dev.contour.cli;

/** Compares the messages in this module's {@code messages}. */
class MessagesTest extends MessageSuite {}
