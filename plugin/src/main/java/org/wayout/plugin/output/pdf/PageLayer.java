package org.wayout.plugin.output.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentProperties;
import org.wayout.importer.pdf.PdfPages;

/** Wayout's layer in a user's PDF: a form on top of each page, which a viewer can hide. */
final class PageLayer {
  /** The first version of PDF with layers. */
  private static final float LEAST_VERSION = 1.5f;

  private final PDDocument document;
  private final PDOptionalContentGroup group;

  /** Adds the layer, or empties the one that an earlier plan left. */
  PageLayer(PDDocument document) throws IOException {
    this.document = document;
    PDOptionalContentProperties layers = document.getDocumentCatalog().getOCProperties();
    if (layers == null) {
      layers = new PDOptionalContentProperties();
      document.getDocumentCatalog().setOCProperties(layers);
    }
    PDOptionalContentGroup earlier =
        layers.getOptionalContentGroups().stream()
            .filter(layer -> PdfPages.OWN_LAYER.equals(layer.getName()))
            .findFirst()
            .orElse(null);
    group = earlier == null ? new PDOptionalContentGroup(PdfPages.OWN_LAYER) : earlier;
    if (earlier == null) {
      layers.addGroup(group);
    } else {
      for (PDPage page : document.getPages()) {
        empty(page);
      }
    }
    if (!layers.isGroupEnabled(group)) {
      layers.setGroupEnabled(group, true);
    }
    if (document.getVersion() < LEAST_VERSION) {
      document.setVersion(LEAST_VERSION);
    }
  }

  /** Lays a form over a page, whatever state the page's own content ends in. */
  void add(PDPage page, PDFormXObject form) throws IOException {
    form.setOptionalContent(group);
    if (page.getResources() == null) {
      page.setResources(new PDResources());
    }
    COSName name = page.getResources().add(form, "Wayout");
    int states = 0;
    int fewest = 0;
    int marks = 0;
    PDFStreamParser parser = new PDFStreamParser(page);
    for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
      switch (token instanceof Operator operator ? operator.getName() : "") {
        case "q" -> states++;
        case "Q" -> fewest = Math.min(fewest, --states);
        case "BMC", "BDC" -> marks++;
        case "EMC" -> marks = Math.max(0, marks - 1);
        default -> {}
      }
    }
    COSBase own = page.getCOSObject().getDictionaryObject(COSName.CONTENTS);
    COSArray contents = new COSArray();
    contents.add(stream("q\n".repeat(1 - fewest)));
    contents.addAll(own instanceof COSArray parts ? parts : new COSArray(List.of(own)));
    contents.add(
        stream(
            "\n"
                + "EMC\n".repeat(marks)
                + "Q\n".repeat(1 - fewest + states)
                + "/"
                + name.getName()
                + " Do\n"));
    page.getCOSObject().setItem(COSName.CONTENTS, contents);
  }

  private void empty(PDPage page) throws IOException {
    PDResources resources = page.getResources();
    COSDictionary objects =
        resources == null ? null : resources.getCOSObject().getCOSDictionary(COSName.XOBJECT);
    for (COSName name : objects == null ? List.<COSName>of() : objects.keySet()) {
      if (objects != null
          && objects.getDictionaryObject(name) instanceof COSStream form
          && group.getCOSObject().equals(form.getCOSDictionary(COSName.OC))) {
        form.createOutputStream(COSName.FLATE_DECODE).close();
        form.setItem(COSName.RESOURCES, new COSDictionary());
      }
    }
  }

  private PDStream stream(String operators) throws IOException {
    PDStream stream = new PDStream(document);
    try (OutputStream out = stream.createOutputStream()) {
      out.write(operators.getBytes(StandardCharsets.US_ASCII));
    }
    return stream;
  }
}
