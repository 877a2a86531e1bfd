package org.wayout.importer.pdf;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.jspecify.annotations.Nullable;

/** A file's optional content groups, and which of them show when it is opened. */
final class OptionalContent {
  private static final int DEEPEST = 4;

  private final Map<COSBase, Boolean> stated = new IdentityHashMap<>();
  private final Predicate<String> namedByUser;
  private final boolean otherwise;

  /** The innermost group that something is in, and whether all that it is in show. */
  record Layer(String name, boolean shown) {
    static final Layer NONE = new Layer("", true);
  }

  OptionalContent(PDDocument document, Predicate<String> namedByUser) {
    this.namedByUser = namedByUser;
    PDOptionalContentProperties properties = document.getDocumentCatalog().getOCProperties();
    COSDictionary start =
        properties == null ? null : properties.getCOSObject().getCOSDictionary(COSName.D);
    otherwise = start == null || !COSName.OFF.equals(start.getCOSName(COSName.BASE_STATE));
    if (start != null) {
      listed(start.getDictionaryObject(COSName.ON)).forEach(group -> stated.put(group, true));
      listed(start.getDictionaryObject(COSName.OFF)).forEach(group -> stated.put(group, false));
    }
  }

  /** The layer of what is marked with a group, or with a rule about groups, within another. */
  Layer within(Layer outer, @Nullable COSDictionary mark) {
    if (mark == null || outer.name.equals(PdfPages.OWN_LAYER)) {
      return outer;
    }
    if (!COSName.OCMD.equals(mark.getCOSName(COSName.TYPE))) {
      return new Layer(name(mark), outer.shown && shows(mark));
    }
    List<COSDictionary> groups = listed(mark.getDictionaryObject(COSName.OCGS));
    COSArray expression = mark.getCOSArray(COSName.VE);
    boolean shown =
        expression != null
            ? holds(expression, 0)
            : groups.isEmpty()
                || switch (mark.getNameAsString(COSName.P, "AnyOn")) {
                  case "AllOn" -> groups.stream().allMatch(this::shows);
                  case "AnyOff" -> !groups.stream().allMatch(this::shows);
                  case "AllOff" -> groups.stream().noneMatch(this::shows);
                  default -> groups.stream().anyMatch(this::shows);
                };
    return new Layer(groups.isEmpty() ? outer.name : name(groups.get(0)), outer.shown && shown);
  }

  private boolean holds(@Nullable COSBase term, int depth) {
    if (!(term instanceof COSArray expression) || expression.size() < 2 || depth > DEEPEST) {
      return !(term instanceof COSDictionary group) || shows(group);
    }
    int holding = 0;
    for (int i = 1; i < expression.size(); i++) {
      holding += holds(expression.getObject(i), depth + 1) ? 1 : 0;
    }
    return switch (expression.getName(0, "")) {
      case "And" -> holding == expression.size() - 1;
      case "Not" -> holding == 0;
      default -> holding > 0;
    };
  }

  private boolean shows(COSDictionary group) {
    String name = name(group);
    return !name.equals(PdfPages.OWN_LAYER)
        && (stated.getOrDefault(group, otherwise) || namedByUser.test(name));
  }

  private static String name(COSDictionary group) {
    return group.getString(COSName.NAME, "").strip();
  }

  private static List<COSDictionary> listed(@Nullable COSBase value) {
    List<COSDictionary> groups = new ArrayList<>();
    if (value instanceof COSDictionary single) {
      groups.add(single);
    } else if (value instanceof COSArray array) {
      for (int i = 0; i < array.size(); i++) {
        if (array.getObject(i) instanceof COSDictionary group) {
          groups.add(group);
        }
      }
    }
    return groups;
  }
}
