package org.telaio.dsl.xtext;

import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;

/** The values of names and titles. Xtext's own converters would read Java's escapes. */
public class Terminals extends AbstractDeclarativeValueConverterService {
  @ValueConverter(rule = "ID")
  public IValueConverter<String> name() {
    return converter(
        written ->
            Lexer.tokens(":" + written).stream().skip(1).map(Token::text).findFirst().orElse(""),
        name -> name);
  }

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> string() {
    // A last backslash would hide a straight quote, but not a curly one.
    return converter(
        Lexer::unquoted,
        text -> (text.endsWith("\\") ? "“%s”" : "\"%s\"").formatted(text.replace("\"", "\\\"")));
  }

  private static IValueConverter<String> converter(
      UnaryOperator<String> read, UnaryOperator<String> write) {
    return new AbstractNullSafeConverter<>() {
      @Override
      protected String internalToValue(String written, INode node) {
        return read.apply(written);
      }

      @Override
      protected String internalToString(String value) {
        return write.apply(value);
      }
    };
  }
}
