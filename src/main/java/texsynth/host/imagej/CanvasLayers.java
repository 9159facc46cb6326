package texsynth.host.imagej;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Draws over an image's window without touching the image. It borrows the place of the ROI Manager's Show All, whose
 * ROIs stay visible below, and gives it back when nothing is drawn.
 */
public final class CanvasLayers extends Overlay {
    private final Overlay showAll;
    private final Map<Object, Roi[]> layers = new LinkedHashMap<>();

    private CanvasLayers(Overlay current) {
        showAll = current instanceof CanvasLayers ? ((CanvasLayers) current).showAll : current;
        if (current instanceof CanvasLayers) {
            layers.putAll(((CanvasLayers) current).layers);
        }
    }

    /** Replaces what an owner has drawn; no ROIs remove it. */
    public static synchronized void draw(ImagePlus image, Object owner, Roi... rois) {
        ImageCanvas canvas = image.getCanvas();
        if (canvas == null) {
            return;
        }
        CanvasLayers next = new CanvasLayers(canvas.getShowAllList());
        next.layers.put(owner, rois);
        next.layers.values().removeIf(layer -> layer.length == 0);
        if (next.showAll != null) {
            next.showAll.forEach(next::add);
        }
        next.layers.values().stream().flatMap(Arrays::stream).forEach(next::add);
        next.selectable(false);
        canvas.setShowAllList(next.layers.isEmpty() ? next.showAll : next);
        canvas.repaint();
    }
}
