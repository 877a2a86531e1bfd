package org.wayout.importer.pdf;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.geometry.Clip;
import org.wayout.importer.geometry.Fills;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Text;

/** Runs the content of one page, and keeps what shows. */
final class PageEngine extends PDFGraphicsStreamEngine {
  /** In points. A line along the edge of a clipping box shows by half its width. */
  private static final double SLACK = 0.01;

  /** A fill of this share of the page is the paper's colour. */
  private static final double WHOLE_PAGE = 0.97;

  private final int number;
  private final OptionalContent layers;
  private final PdfLimits budget;
  private final AffineTransform display;
  private final Envelope paper;
  private final Subpaths path;
  private final Inks inks = new Inks();
  private final TraceCollector canvas = new TraceCollector();
  private final Runs runs = new Runs();
  private final Set<String> layerNames = new HashSet<>();
  private Deque<Clip> savedClips = new ArrayDeque<>();
  private Deque<OptionalContent.Layer> outerLayers = new ArrayDeque<>();
  private OptionalContent.Layer layer = OptionalContent.Layer.NONE;
  private Clip clip;
  private Fills.@Nullable Rule nextClip;
  private @Nullable Block block;
  private int placings;
  private double imageArea;
  private boolean lacksObjects;

  PageEngine(PDPage page, int number, OptionalContent layers, PdfLimits budget) {
    super(page);
    this.number = number;
    this.layers = layers;
    this.budget = budget;
    Display shown = new Display(page);
    display = shown.fromContent();
    paper = new Envelope(0, shown.width(), 0, shown.height());
    path = new Subpaths(display);
    clip = Clip.NONE.within(withSlack(paper));
  }

  Page read(Path file) throws IOException {
    processPage(getPage());
    List<Text> texts = new ArrayList<>(runs.texts());
    texts.addAll(ShxNotes.on(getPage(), layers));
    layerNames.removeAll(Set.of("", PdfPages.OWN_LAYER));
    return new Page(file, number, null, canvas.traces(), texts, List.of(), layerNames);
  }

  Envelope paper() {
    return paper.copy();
  }

  /** The share of the page that images cover, counting each. */
  double imageShare() {
    return imageArea / paper.getArea();
  }

  /** Whether it places forms or images that are not in the file. */
  boolean lacksObjects() {
    return lacksObjects;
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    switch (operator.getName()) {
      case "Do" -> place(resource(COSName.XOBJECT, operands, 0));
      case "BI" -> noteImage();
      case "BMC", "BDC" -> {
        outerLayers.push(layer);
        if (operands.indexOf(COSName.OC) == 0) {
          layer = layers.within(layer, resource(COSName.PROPERTIES, operands, 1));
        }
      }
      case "EMC" -> layer = outerLayers.isEmpty() ? layer : outerLayers.pop();
      default -> super.processOperator(operator, operands);
    }
  }

  /** A font that cannot be read costs the words in it, and not the plan. */
  @Override
  protected void operatorException(Operator operator, List<COSBase> operands, IOException cause)
      throws IOException {
    if (!Set.of("Tf", "Tj", "TJ", "'", "\"").contains(operator.getName())) {
      super.operatorException(operator, operands, cause);
    }
  }

  @Override
  public void saveGraphicsState() {
    super.saveGraphicsState();
    savedClips.push(clip);
  }

  @Override
  public void restoreGraphicsState() {
    super.restoreGraphicsState();
    clip = savedClips.isEmpty() ? clip : savedClips.pop();
  }

  @Override
  public void appendRectangle(Point2D a, Point2D b, Point2D c, Point2D d) {
    spend();
    path.quadrilateral(a, b, c, d);
  }

  @Override
  public void moveTo(float x, float y) {
    path.move(new Point2D.Float(x, y));
  }

  @Override
  public void lineTo(float x, float y) {
    spend();
    path.line(new Point2D.Float(x, y));
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    spend();
    path.curve(new Point2D.Float(x1, y1), new Point2D.Float(x2, y2), new Point2D.Float(x3, y3));
  }

  @Override
  public @Nullable Point2D getCurrentPoint() {
    return path.current();
  }

  @Override
  public void closePath() {
    path.close();
  }

  @Override
  public void clip(int windingRule) {
    nextClip = rule(windingRule);
  }

  @Override
  public void endPath() throws IOException {
    paint(null, false);
  }

  @Override
  public void strokePath() throws IOException {
    paint(null, true);
  }

  @Override
  public void fillPath(int windingRule) throws IOException {
    paint(rule(windingRule), false);
  }

  @Override
  public void fillAndStrokePath(int windingRule) throws IOException {
    paint(rule(windingRule), true);
  }

  /** A gradient fills all that the clip shows. */
  @Override
  public void shadingFill(COSName name) {
    Geometry area = clip.area();
    if (shows() && area != null && area.getArea() < WHOLE_PAGE * paper.getArea()) {
      Pen pen = new Pen(layer.name(), Inks.MIXED, 0, Pen.Style.FILLED);
      Polygons.parts(area).forEach(part -> canvas.add(part, pen, Clip.NONE, block));
    }
  }

  @Override
  public void drawImage(PDImage image) {
    noteImage();
  }

  /** Invisible letters count: they stand over text that is plotted as lines. */
  @Override
  protected void showGlyph(Matrix matrix, PDFont font, int code, Vector advance) {
    spend();
    AffineTransform t = onDisplay(matrix);
    Vector2D along = new Vector2D(t.getScaleX(), t.getShearY());
    Coordinate start = new Coordinate(t.getTranslateX(), t.getTranslateY());
    double size = t.getDeterminant() / along.length();
    String text = font.toUnicode(code);
    if (text != null && Double.isFinite(size) && size != 0 && shows()) {
      Vector2D up = along.normalize().rotateByQuarterCircle(1).multiply(size);
      Coordinate end = along.multiply(advance.getX()).translate(start);
      if (clip.shows(along.multiply(advance.getX() / 2).add(up.divide(3)).translate(start))) {
        runs.add(new Runs.Letter(text, start, end, along.normalize(), up, layer.name(), block));
      }
    }
  }

  private void paint(Fills.@Nullable Rule filling, boolean stroking) throws IOException {
    List<List<Coordinate>> lines = path.take();
    if ((filling != null || stroking) && shows()) {
      double scale = Math.sqrt(Math.abs(onDisplay(matrix()).getDeterminant()));
      Pen stroke = stroking ? inks.stroke(getGraphicsState(), layer.name(), scale) : null;
      Pen fill = filling == null ? null : inks.fill(getGraphicsState(), layer.name());
      if (fill != null && coversPage(lines)) {
        inks.paintPaper(fill);
        fill = null;
      }
      if (filling != null && fill != null) {
        canvas.fill(lines, filling, fill, stroke, clip, block);
      } else if (stroke != null) {
        canvas.stroke(lines, stroke, clip, block);
      }
    }
    if (nextClip != null && !lines.isEmpty()) {
      clipTo(lines, nextClip);
    }
    nextClip = null;
  }

  private boolean coversPage(List<List<Coordinate>> lines) {
    if (lines.size() != 1 || lines.get(0).size() > 5) {
      return false;
    }
    Geometry area = Polygons.within(lines.get(0));
    double least = WHOLE_PAGE * paper.getArea();
    return area.getArea() > least
        && clip.cut(area).stream().mapToDouble(Geometry::getArea).sum() > least
        && getGraphicsState().getNonStrokeAlphaConstant() == 1;
  }

  private void clipTo(List<List<Coordinate>> lines, Fills.Rule rule) {
    Geometry area = Polygons.FACTORY.buildGeometry(Fills.of(lines, rule));
    clip =
        clip.within(
            area.isRectangle() ? withSlack(area.getEnvelopeInternal()) : Polygons.polygonal(area));
  }

  private void place(@Nullable COSDictionary object) throws IOException {
    if (!(object instanceof COSStream stream)) {
      lacksObjects |= layer.shown();
      return;
    }
    OptionalContent.Layer outer = layer;
    layer = layers.within(layer, stream.getCOSDictionary(COSName.OC));
    if (COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE))) {
      placeForm(new PDFormXObject(stream, getResources().getResourceCache()));
    } else {
      noteImage();
    }
    layer = outer;
  }

  /** Nothing that a form leaves unbalanced outlasts it. */
  private void placeForm(PDFormXObject form) throws IOException {
    Clip outerClip = clip;
    Block outerBlock = block;
    Deque<Clip> clips = savedClips;
    Deque<OptionalContent.Layer> marks = outerLayers;
    savedClips = new ArrayDeque<>();
    outerLayers = new ArrayDeque<>();
    block = new Block(++placings, "", layer.name(), "", outerBlock);
    increaseLevel();
    spend();
    PDRectangle box = form.getBBox();
    if (box != null) {
      clipTo(outline(box, form.getMatrix().multiply(matrix())), Fills.Rule.NON_ZERO);
    }
    showForm(form);
    decreaseLevel();
    clip = outerClip;
    block = outerBlock;
    savedClips = clips;
    outerLayers = marks;
  }

  private void noteImage() {
    if (layer.shown()) {
      Geometry box = Polygons.hull(outline(new PDRectangle(1, 1), matrix()).get(0));
      imageArea += box.getEnvelopeInternal().intersection(paper).getArea();
    }
  }

  private List<List<Coordinate>> outline(PDRectangle box, Matrix matrix) {
    Subpaths corners = new Subpaths(display);
    corners.quadrilateral(
        matrix.transformPoint(box.getLowerLeftX(), box.getLowerLeftY()),
        matrix.transformPoint(box.getUpperRightX(), box.getLowerLeftY()),
        matrix.transformPoint(box.getUpperRightX(), box.getUpperRightY()),
        matrix.transformPoint(box.getLowerLeftX(), box.getUpperRightY()));
    return corners.take();
  }

  /** What an operand names among the resources of a kind, or is itself. */
  private @Nullable COSDictionary resource(COSName kind, List<COSBase> operands, int index) {
    COSBase operand = index < operands.size() ? operands.get(index) : null;
    COSDictionary named = getResources().getCOSObject().getCOSDictionary(kind);
    return operand instanceof COSName name && named != null
        ? named.getCOSDictionary(name)
        : operand instanceof COSDictionary direct ? direct : null;
  }

  /** Notes that something is drawn on the layer. */
  private boolean shows() {
    layerNames.add(layer.name());
    return layer.shown();
  }

  private void spend() {
    budget.spend(number, getLevel());
  }

  private Matrix matrix() {
    return getGraphicsState().getCurrentTransformationMatrix();
  }

  private AffineTransform onDisplay(Matrix matrix) {
    AffineTransform t = matrix.createAffineTransform();
    t.preConcatenate(display);
    return t;
  }

  private static Geometry withSlack(Envelope box) {
    Envelope grown = box.copy();
    grown.expandBy(SLACK);
    return Polygons.FACTORY.toGeometry(grown);
  }

  private static Fills.Rule rule(int windingRule) {
    return windingRule == Path2D.WIND_EVEN_ODD ? Fills.Rule.EVEN_ODD : Fills.Rule.NON_ZERO;
  }
}
