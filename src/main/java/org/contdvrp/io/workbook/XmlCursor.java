package org.contdvrp.io.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks XML by local names, so that neither prefixes nor the strict namespaces matter. */
final class XmlCursor {
  /** The depth of the root element, where a new cursor stands. */
  static final int ROOT = 1;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader reader;
  private int depth;

  XmlCursor(byte[] bytes) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
    child(0);
  }

  int depth() {
    return depth;
  }

  /** Moves to the next child of the open element at a depth, or past its end and returns false. */
  boolean child(int parent) throws XMLStreamException {
    while (depth >= parent) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT && ++depth == parent + 1) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
    }
    return false;
  }

  /** As {@link #child(int)}, but passes over children of other names. */
  boolean child(int parent, String name) throws XMLStreamException {
    while (child(parent)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute, which is empty if it is missing. */
  String attribute(String name) {
    for (int at = 0; at < reader.getAttributeCount(); at++) {
      if (reader.getAttributeLocalName(at).equals(name)) {
        return reader.getAttributeValue(at);
      }
    }
    return "";
  }

  int number(String name, int missing) {
    String value = attribute(name);
    return value.isEmpty() ? missing : Integer.parseInt(value);
  }

  boolean flag(String name) {
    return isTrue(attribute(name));
  }

  static boolean isTrue(String value) {
    return value.equals("1") || value.equalsIgnoreCase("true");
  }

  /** Reads the element's text, with {@code \n} line ends. */
  String text() throws XMLStreamException {
    depth--;
    return unescaped(reader.getElementText()).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Joins the runs of a string, and leaves out its phonetic guides. */
  String richText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int string = depth; child(string); ) {
      if (name().equals("t") || (name().equals("r") && child(depth, "t"))) {
        text.append(text());
      }
    }
    return text.toString();
  }

  /** A workbook writes the characters that XML cannot hold as {@code _x000D_}. */
  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
