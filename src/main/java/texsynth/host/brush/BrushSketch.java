package texsynth.host.brush;

import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.util.List;

/** What the healing brush shows on a canvas: the strokes still to be repaired, its tip and its source. */
final class BrushSketch extends Roi {
    private static final long serialVersionUID = 1L;
    private static final Color WET = new Color(255, 0, 255, 90);

    private final transient ImageCanvas canvas;
    private final transient List<BrushStroke> strokes;
    private final transient Shape tip;
    private final Rectangle source;

    /** The tip and the source may be null. */
    BrushSketch(ImageCanvas canvas, List<BrushStroke> strokes, Shape tip, Rectangle source) {
        super(0, 0, canvas.getImage().getWidth(), canvas.getImage().getHeight());
        this.canvas = canvas;
        this.strokes = strokes;
        this.tip = tip;
        this.source = source;
    }

    @Override
    public void draw(Graphics screen) {
        Graphics2D pen = (Graphics2D) screen.create();
        double zoom = canvas.getMagnification();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale(zoom, zoom);
        pen.translate(-canvas.getSrcRect().x, -canvas.getSrcRect().y);
        outline(pen, source, Color.CYAN, zoom);
        outline(pen, tip, Color.WHITE, zoom);
        pen.translate(0.5, 0.5);
        pen.setColor(WET);
        strokes.stream().filter(BrushStroke::isOnShownPlane).forEach(stroke -> {
            Polygon path = stroke.path();
            pen.setStroke(new BasicStroke(2 * stroke.radius + 1, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            pen.drawPolyline(path.xpoints, path.ypoints, path.npoints);
        });
        pen.dispose();
    }

    /** A dark edge keeps it visible on any image. */
    private static void outline(Graphics2D pen, Shape shape, Color color, double zoom) {
        if (shape != null) {
            pen.setColor(Color.BLACK);
            pen.setStroke(new BasicStroke((float) (2.5 / zoom)));
            pen.draw(shape);
            pen.setColor(color);
            pen.setStroke(new BasicStroke((float) (1 / zoom)));
            pen.draw(shape);
        }
    }
}
