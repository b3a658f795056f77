package org.contdvrp.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The files in a workbook's zip archive, and the links between them. */
final class Parts {
  /**
   * A link to a part.
   *
   * @param kind the last word of its type, which the strict and the usual format share
   */
  record Relation(String id, String kind, String part) {}

  private final ZipFile zip;
  private final Allowance allowance;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private long unpacked;

  Parts(ZipFile zip, Allowance allowance) {
    this.zip = zip;
    this.allowance = allowance;
    long stated = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(resolve("", entry.getName()), entry);
      stated = Math.addExact(stated, entry.getSize());
      allowance.unpacked(entries.size(), stated);
    }
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  XmlCursor open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      throw new IOException("no part " + part);
    }
    // Many tabs may link to one part.
    unpacked += entry.getSize();
    allowance.unpacked(entries.size(), unpacked);
    try (InputStream stream = zip.getInputStream(entry)) {
      // A part that is larger than it states is cut here, and then fails the checksum.
      byte[] bytes = stream.readNBytes(Math.toIntExact(entry.getSize()));
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new IOException("wrong checksum of " + part);
      }
      return new XmlCursor(bytes);
    }
  }

  /** Returns the links from a part, or from the archive itself for an empty name. */
  List<Relation> relations(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Relation> relations = new ArrayList<>();
    if (has(list)) {
      XmlCursor xml = open(list);
      while (xml.child(XmlCursor.ROOT, "Relationship")) {
        String type = xml.attribute("Type");
        relations.add(
            new Relation(
                xml.attribute("Id"),
                type.substring(type.lastIndexOf('/') + 1),
                resolve(folder, xml.attribute("Target"))));
      }
    }
    return relations;
  }

  /** Spells a part's name in one way, as programs differ in case, slashes and escapes. */
  private static String resolve(String folder, String target) {
    String name =
        URLDecoder.decode(target.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8)
            .replace('\\', '/')
            .toLowerCase(Locale.ROOT);
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (name.startsWith("/") ? name : folder + name).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
