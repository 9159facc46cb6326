package texsynth.host.brush;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.plugin.tool.PlugInTool;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import texsynth.host.imagej.CanvasLayers;

/**
 * The toolbar's healing brush: paint over a defect, and it is repaired in place. Its state belongs to the event thread.
 * The underscore in its name makes ImageJ report a missing library.
 */
public final class Healing_Brush extends PlugInTool {
    /** Also its menu label, by which ImageJ puts the tool back after a restart. */
    public static final String NAME = "Healing Brush Tool";

    private static final StrokeQueue QUEUE = new StrokeQueue();
    private static final int SMALLEST_SOURCE = 64;
    private static final int SOURCE_IN_RADII = 12;

    private final BrushOptions options = new BrushOptions();
    private final Map<ImagePlus, Point> sources = new WeakHashMap<>();

    private BrushStroke painting;
    /** The pixel under the pointer; null while that is over no image. */
    private Point pointer;

    private ImagePlus pointedAt;

    @Override
    public void run(String argument) {
        if (GraphicsEnvironment.isHeadless() || IJ.getInstance() == null) {
            IJ.error(NAME, "The brush needs ImageJ's toolbar. In a macro, use Repair Defects with inplace=true.");
            return;
        }
        super.run(argument);
        IJ.showStatus("Paint over a defect. Double-click the tool for its width.");
    }

    @Override
    public String getToolName() {
        return NAME;
    }

    @Override
    public String getToolIcon() {
        return "C037L0f96L1fa6L0e95C900L8292L74a4Lb0b8L74f4";
    }

    @Override
    public void showOptionsDialog() {
        options.ask();
    }

    @Override
    public void mousePressed(ImagePlus image, MouseEvent event) {
        point(image, event);
        // Many Linux desktops keep Alt-click for moving windows.
        if (event.isAltDown() || event.isShiftDown()) {
            pickSource(image);
        } else {
            painting = new BrushStroke(image, options, source(image));
            painting.moveTo(pointer.x, pointer.y);
        }
        redraw(image);
        event.consume();
    }

    @Override
    public void mouseDragged(ImagePlus image, MouseEvent event) {
        point(image, event);
        if (painting != null) {
            painting.moveTo(pointer.x, pointer.y);
        }
        redraw(image);
        event.consume();
    }

    @Override
    public void mouseReleased(ImagePlus image, MouseEvent event) {
        point(image, event);
        if (painting != null) {
            painting.moveTo(pointer.x, pointer.y);
            QUEUE.add(painting, healed -> EventQueue.invokeLater(() -> redraw(healed)));
            painting = null;
        }
        if (!image.getCanvas().contains(event.getPoint())) {
            pointedAt = null;
        }
        redraw(image);
        event.consume();
    }

    @Override
    public void mouseMoved(ImagePlus image, MouseEvent event) {
        point(image, event);
        redraw(image);
    }

    @Override
    public void mouseExited(ImagePlus image, MouseEvent event) {
        pointedAt = null;
        redraw(image);
    }

    private void point(ImagePlus image, MouseEvent event) {
        ImageCanvas canvas = image.getCanvas();
        pointer = new Point(
                (int) Math.floor(canvas.offScreenXD(event.getX())), (int) Math.floor(canvas.offScreenYD(event.getY())));
        pointedAt = image;
    }

    private void pickSource(ImagePlus image) {
        Rectangle current = source(image);
        if (current != null && current.contains(pointer)) {
            sources.remove(image);
            IJ.showStatus("Texture comes from around each stroke");
        } else {
            sources.put(image, pointer);
            IJ.showStatus("Texture comes from the square; the same click inside it clears it");
        }
    }

    /** Wider brushes need more texture. */
    private Rectangle source(ImagePlus image) {
        Point center = sources.get(image);
        if (center == null) {
            return null;
        }
        int side = Math.max(SMALLEST_SOURCE, SOURCE_IN_RADII * options.radius());
        return new Rectangle(center.x - side / 2, center.y - side / 2, side, side)
                .intersection(new Rectangle(image.getWidth(), image.getHeight()));
    }

    /** The tip and the source show only under the pointer, so that nothing is left when another tool is picked. */
    private void redraw(ImagePlus image) {
        List<BrushStroke> strokes = new ArrayList<>(QUEUE.pending);
        strokes.add(painting);
        strokes.removeIf(stroke -> stroke == null || stroke.image != image);
        boolean isUnderPointer = pointedAt == image;
        if (image.getCanvas() == null || strokes.isEmpty() && !isUnderPointer) {
            CanvasLayers.draw(image, QUEUE);
            return;
        }
        int radius = options.radius();
        Shape tip = new Ellipse2D.Double(pointer.x - radius, pointer.y - radius, 2 * radius + 1, 2 * radius + 1);
        CanvasLayers.draw(
                image,
                QUEUE,
                new BrushSketch(
                        image.getCanvas(),
                        strokes,
                        isUnderPointer ? tip : null,
                        isUnderPointer ? source(image) : null));
    }
}
