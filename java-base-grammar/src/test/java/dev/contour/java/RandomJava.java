package dev.contour.java;

import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Random Java text with every kind of declaration, statement and expression, and with comments and
 * line breaks between its tokens.
 */
final class RandomJava {
  /**
   * The forms of each phrase. A word in capitals is a phrase; the first form of each leads to no
   * recursion.
   */
  private static final Map<String, List<String>> FORMS =
      Map.of(
          "UNIT",
              List.of(
                  "package p ; import a . B ; import static a . C . * ; TYPE_DECL TYPE_DECL",
                  "@A package p . q ; import module m ;",
                  "@A open module m { requires static n ; exports p ; }"),
          "TYPE_DECL",
              List.of(
                  "class C { }",
                  "MODS class C < T extends A & B , @A U > extends D implements E , F permits G {"
                      + " MEMBER ; MEMBER }",
                  "MODS interface I extends J { MEMBER }",
                  "enum E { @A X ( EXPR ) { MEMBER } , Y , ; MEMBER }",
                  "enum E implements I { X }",
                  "record R < T > ( @A int a , T ... b ) implements I { R { STMT } MEMBER }",
                  "@ interface N { int v ( ) default 1 ; }"),
          "MEMBER",
              List.of(
                  "int f ;",
                  "MODS TYPE a = EXPR , b [ ] = { 1 , EXPR } ;",
                  "MODS TYPE f [ ] = EXPR ;",
                  "static { STMT }",
                  "TYPE_DECL",
                  "MODS < T > TYPE m ( C this , final TYPE a [ ] , int ... b ) throws X , Y { STMT"
                      + " STMT }",
                  "int m ( ) [ ] ;",
                  "void m ( ) { }",
                  "MODS C ( TYPE a ) throws X { this ( EXPR ) ; STMT }"),
          "MODS",
              List.of(
                  "", "public", "@A static", "final @a . A ( EXPR ) @B ( x = 1 , y = { @C , 2 } )"),
          "TYPE", List.of("int", "T", "a . B < ? , ? super C , D [ ] >", "long [ ] [ ]"),
          "STMT",
              List.of(
                  ";",
                  "{ STMT STMT }",
                  "f ( EXPR ) ;",
                  "MODS TYPE x = EXPR ;",
                  "int x , y [ ] = { } ;",
                  "if ( EXPR ) { STMT } else { STMT }",
                  "if ( EXPR ) return ;",
                  "while ( EXPR ) { STMT }",
                  "do { STMT } while ( EXPR ) ;",
                  "for ( int i = 0 , j ; EXPR ; i ++ , -- j ) { STMT }",
                  "for ( a = 1 , b = 2 ; ; ) break ;",
                  "for ( final TYPE x : EXPR ) continue l ;",
                  "l : { STMT }",
                  "switch ( EXPR ) { case 1 , 2 : STMT case null , default : STMT }",
                  "return EXPR ;",
                  "throw EXPR ;",
                  "assert EXPR : EXPR ;",
                  "synchronized ( EXPR ) { STMT }",
                  "try ( var r = EXPR ; s ) { STMT } catch ( final X | Y e ) { STMT } finally {"
                      + " STMT }",
                  "class L { MEMBER }"),
          "EXPR",
              List.of(
                  "a",
                  "1",
                  "\"s\"",
                  "this",
                  "f ( 1.5 , 'c' , true , null )",
                  "( EXPR + EXPR )",
                  "( a = EXPR )",
                  "( - EXPR )",
                  "a [ EXPR ] ++",
                  "super . m ( EXPR , EXPR )",
                  "a . < T > m ( ) . f",
                  "int . class",
                  "new C < > ( EXPR ) { MEMBER }",
                  "new int [ EXPR ] [ ]",
                  "( x -> EXPR )",
                  "( ( int x , int y ) -> { STMT } )",
                  "( EXPR ? EXPR : EXPR )",
                  "( ( A & B ) a )",
                  "( EXPR instanceof R ( final T t , _ ) )",
                  "( a instanceof T )",
                  "C :: new",
                  "switch ( EXPR ) { case T t when a -> EXPR ; default -> { yield EXPR ; } }"));

  private static final List<String> GAPS =
      List.of(" ", " ", " ", " ", " ", " ", "\n", "\n\n  ", " /* c */ ", " // c\n");

  private final Random random;

  RandomJava(Random random) {
    this.random = random;
  }

  String unit() {
    return phrase("UNIT", 5);
  }

  private String phrase(String name, int depth) {
    List<String> forms = FORMS.get(name);
    StringBuilder text = new StringBuilder();
    for (String word : forms.get(depth <= 0 ? 0 : random.nextInt(forms.size())).split(" ", -1)) {
      text.append(
          FORMS.containsKey(word)
              ? phrase(word, depth - 1)
              : word + GAPS.get(random.nextInt(GAPS.size())));
    }
    return text.toString();
  }
}
