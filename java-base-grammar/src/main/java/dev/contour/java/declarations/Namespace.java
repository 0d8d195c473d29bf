package dev.contour.java.declarations;

/** The three sorts of member. One name can mean a different thing in each. */
public enum Namespace {
  FIELD,
  METHOD,
  TYPE
}
